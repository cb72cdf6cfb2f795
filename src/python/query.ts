import { type Language, type Node, type Parser, Query } from "web-tree-sitter";
import { HerbariumError, messageOf } from "../problems/problem.ts";
import type { Captures } from "./types.ts";

export function compileQuery(
  parser: Parser,
  language: Language,
  source: string,
): (text: string) => Captures[] {
  let query: Query;
  try {
    query = new Query(language, source);
  } catch (error) {
    throw new HerbariumError({ line: 1, message: messageOf(error) });
  }
  const describe = (node: Node): { text: string; line: number; endLine: number } => ({
    text: node.text,
    line: node.startPosition.row + 1,
    endLine: node.endPosition.row + 1,
  });
  return (text) => {
    const tree = parser.parse(text);
    if (!tree) return [];
    try {
      return query
        .matches(tree.rootNode)
        .map(({ captures }) => new Map(captures.map(({ name, node }) => [name, describe(node)])));
    } finally {
      tree.delete();
    }
  };
}
