import { formula, link, literal, styled, text, type Flow } from "../pages/flow.ts";
import { parse, type Node } from "./parse.ts";

/** What a document defines anywhere for its text to use, by name in lower case. */
export interface Definitions {
  readonly targets: ReadonlyMap<string, string>;
  readonly substitutions: ReadonlyMap<string, string>;
}

const TARGET = /^[ \t]*\.\. +_`?([^:`\n]+)`?:\s+(\w+:\S+|\S+\.\w+)[ \t]*$/gm;
const SUBSTITUTION = /^[ \t]*\.\. +\|([^|\n]+)\| +replace:: +(.*)/gm;
const LABELLED = /^([^<]*)<([^<>]+)>$/;
const PROSE_ROLE =
  /^((num)?ref|doc|term|any|abbr|download|guilabel|menuselection|index|dfn|title.*)$/;
const STYLES = new Map(
  Object.entries({
    emphasis: "em",
    strong: "strong",
    sub: "sub",
    subscript: "sub",
    sup: "sup",
    superscript: "sup",
    kbd: "kbd",
  }),
);

const keyOf = (name: string): string => name.toLowerCase().replace(/\s+/g, " ").trim();

export function findDefinitions(source: string): Definitions {
  const all = (pattern: RegExp): Map<string, string> =>
    new Map(
      Array.from(source.matchAll(pattern), ([, name = "", value = ""]) => [keyOf(name), value]),
    );
  return { targets: all(TARGET), substitutions: all(SUBSTITUTION) };
}

export function readInline(node: Node, line: number, definitions: Definitions): Flow {
  const written = node.value ?? node.children?.map(({ value }) => value).join("") ?? "";
  // The parser starts a link at the first backtick of its paragraph, which may open something else.
  const start = node.type === "reference" ? written.lastIndexOf("`") : -1;
  if (start >= 0) {
    const before =
      parse(`\`${written.slice(0, start).replaceAll("\n", " ")}`).children?.[0]?.children ?? [];
    const parts = [...before, { ...node, value: written.slice(start + 1) }];
    return parts.flatMap((part) => readInline(part, line, definitions));
  }
  const plain = [text(line, written.replace(/\\\s|\\(.)/g, "$1"))];
  const [, label = written, target] = LABELLED.exec(written) ?? [];
  const words = [text(line, label.trim() || (target ?? ""))];
  const role = node.type === "interpreted_text" ? (node.role ?? "code") : node.type;
  const style = STYLES.get(role);
  if (style) return styled(style, plain);
  switch (role) {
    case "text":
    case "target":
      return plain;
    case "literal":
    case "code":
      return [literal(line, written)];
    case "math":
      return formula(line, written);
    case "footnote_reference":
    case "citation_reference":
      return styled("sup", [text(line, /^[#*]/.test(written) ? "*" : written)]);
    case "substitution_reference":
      return [text(line, definitions.substitutions.get(keyOf(written)) ?? `|${written}|`)];
    case "reference": {
      const isDirect = target !== undefined && !target.endsWith("_");
      const url = isDirect ? target : definitions.targets.get(keyOf(target?.slice(0, -1) ?? label));
      return url ? link(url.replace(/\s/g, ""), words) : words;
    }
  }
  if (role === "download" && target) return link(target, words);
  // A reference keeps only its words, since its target is a label of the whole book.
  return PROSE_ROLE.test(role) ? words : [literal(line, label.trim().replace(/^[~!]/, ""))];
}
