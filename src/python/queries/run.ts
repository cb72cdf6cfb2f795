import type { Parser, Query, QueryMatch } from "web-tree-sitter";
import { scan } from "../scanning/scan.ts";
import type { Captures } from "../types.ts";

/** Queries name the nodes of the published grammar, so they run on the text, not on outlines. */
export function run(parser: Parser, query: Query, text: string): Captures[] {
  let input = unfoldBrackets(text);
  // The previous run may have been stopped half-way.
  parser.reset();
  const tree = parser.parse((offset) => input.slice(offset));
  if (tree === null) return [];
  // Nodes read their text through the same callback: predicates must see what was written.
  input = text;
  try {
    const lineAt = indexLines(text);
    return query.matches(tree.rootNode).map((match) => capturesOf(match, text, lineAt));
  } finally {
    tree.delete();
  }
}

/**
 * The grammar wrongly checks indentation between brackets, so this hides it without moving any
 * offset.
 */
function unfoldBrackets(text: string): string {
  let unfolded = "";
  for (const { tokens } of scan(text).lines) {
    tokens.forEach(({ start, line }, index) => {
      const previous = tokens[index - 1];
      if (previous === undefined || previous.endLine === line) return;
      const gap = text.slice(previous.end, start);
      const blanked = gap.includes("#") ? gap : " ".repeat(gap.length);
      unfolded += text.slice(unfolded.length, previous.end) + blanked;
    });
  }
  return unfolded + text.slice(unfolded.length);
}

function indexLines(text: string): (offset: number) => number {
  const lines = new Uint32Array(text.length + 1);
  let start = 0;
  text.split("\n").forEach(({ length }, index) => {
    lines.fill(index + 1, start, start + length + 1);
    start += length + 1;
  });
  return (offset) => lines[offset] ?? 1;
}

/** A name that captures several nodes, as with `+`, runs from the first to the last. */
function capturesOf(match: QueryMatch, text: string, lineAt: (offset: number) => number): Captures {
  const ranges = new Map<string, readonly [start: number, end: number]>();
  for (const { name, node } of match.captures) {
    const [start, end] = ranges.get(name) ?? [Infinity, 0];
    ranges.set(name, [Math.min(start, node.startIndex), Math.max(end, node.endIndex)]);
  }
  return new Map(
    [...ranges].map(([name, [start, end]]) => {
      const lines = { line: lineAt(start), endLine: lineAt(Math.max(start, end - 1)) };
      return [name, { text: text.slice(start, end), ...lines }];
    }),
  );
}
