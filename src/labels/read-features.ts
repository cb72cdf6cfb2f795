/** Reads Markdown in the format of the spec: the built-in files, and a teacher's own. */
import type { Code, Heading, RootContent, Table } from "mdast";
import { toString } from "mdast-util-to-string";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { HerbariumError } from "../model/problem.ts";
import type { QueryFeature } from "./types.ts";

export interface FeatureSection {
  readonly prefixes: readonly string[];
  readonly file: string;
  readonly line: number;
  readonly description: string;
  /** Absent if a matcher or a hint makes the labels. */
  readonly query: QueryFeature | undefined;
  readonly example: { readonly source: string; readonly line: number } | undefined;
  /** The expected labels of the example, each with its spans as written: `1, 3-5`. */
  readonly matches: ReadonlyMap<string, string> | undefined;
}

const LANGUAGES = new Map<string | undefined, QueryFeature["language"]>([
  ["sql", "sql"],
  ["scm", "scm"],
  ["query", "scm"],
  ["tree-sitter", "scm"],
]);

export function readFeatures(file: string, text: string): FeatureSection[] {
  const blocks = unified().use(remarkParse).use(remarkGfm).parse(text).children;
  const sections = blocks.flatMap((block, index) => {
    if (block.type !== "heading" || !namesFeature(block)) return [];
    return [readSection(file, block, bodyOf(block, blocks.slice(index + 1)))];
  });
  if (sections.length > 0) return sections;
  const hint = "Start each feature with a heading such as: ## Feature `my_label`";
  throw new HerbariumError({ file, line: 1, message: "no feature is defined here", hint });
}

export function queriesOf(sections: readonly FeatureSection[]): QueryFeature[] {
  return sections.flatMap(({ query }) => query ?? []);
}

/** A heading reads ``Feature `name` ``, or `` `name` `` alone. */
function namesFeature({ children }: Heading): boolean {
  const lead = toString(children.slice(0, -1)).trim();
  return children.at(-1)?.type === "inlineCode" && /^(feature)?$/i.test(lead);
}

function bodyOf({ depth }: Heading, rest: readonly RootContent[]): readonly RootContent[] {
  const end = rest.findIndex((block) => {
    return block.type === "heading" && (block.depth <= depth || namesFeature(block));
  });
  return end < 0 ? rest : rest.slice(0, end);
}

function readSection(file: string, heading: Heading, body: readonly RootContent[]): FeatureSection {
  const prefixes = readPrefixes(file, heading);
  const fences = body.filter((block) => block.type === "code");
  const example = fences.findLast((fence) => /^(python3?|py)$/.test(languageOf(fence) ?? ""));
  const table = body.findLast((block) => block.type === "table");
  return {
    prefixes,
    file,
    line: lineOf(heading),
    description: toString(body.find((block) => block.type === "paragraph")),
    query: readQuery(file, prefixes, fences),
    example: example && { source: withoutLineNumbers(example.value), line: lineOf(example) + 1 },
    matches: table && readMatches(table),
  };
}

function readPrefixes(file: string, heading: Heading): string[] {
  const prefixes = toString(heading.children.at(-1)).split(/\s*\|\s*/);
  const faulty = prefixes.find((prefix) => !/^[\p{L}\p{N}_]+$/u.test(prefix));
  if (faulty === undefined) return prefixes;
  const message = `"${faulty}" cannot name a feature`;
  const hint = "Use letters, digits and underscores.";
  throw new HerbariumError({ file, line: lineOf(heading), message, hint });
}

function readQuery(file: string, prefixes: string[], fences: Code[]): QueryFeature | undefined {
  for (const fence of fences) {
    const line = lineOf(fence) + 1;
    const language = LANGUAGES.get(languageOf(fence));
    if (language) return { prefixes, language, query: fence.value, file, line };
    if (languageOf(fence) !== "re") continue;
    const message = "a feature cannot be a regular expression on the flattened tree";
    const hint = "Write it as a tree-sitter query, in an scm fence.";
    throw new HerbariumError({ file, line, message, hint });
  }
  return undefined;
}

function readMatches({ children: [, ...rows] }: Table): Map<string, string> {
  return new Map(rows.map(({ children: [label, lines] }) => [toString(label), toString(lines)]));
}

/** Paroxython's spec numbers the lines of its examples, in a margin of four columns. */
function withoutLineNumbers(source: string): string {
  const lines = source.split("\n");
  const isNumbered = lines.every((line, i) => line.slice(0, 4).trimEnd() === `${i + 1}`);
  return isNumbered ? lines.map((line) => line.slice(4)).join("\n") : source;
}

function languageOf({ lang }: Code): string | undefined {
  return lang?.toLowerCase();
}

function lineOf({ position }: RootContent): number {
  return position?.start.line ?? 1;
}
