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
  if (node.type === "reference") return readLink(written, line, definitions);
  if (node.type === "substitution_reference")
    return [text(line, definitions.substitutions.get(keyOf(written)) ?? `|${written}|`)];
  if (/^(footnote|citation)_reference$/.test(node.type))
    return styled("sup", [text(line, /^[#*]/.test(written) ? "*" : written)]);
  return readRole(
    node.type === "interpreted_text" ? (node.role ?? "code") : node.type,
    written,
    line,
  );
}

function readRole(role: string, written: string, line: number): Flow {
  const plain = [text(line, written.replace(/\\\s|\\(.)/g, "$1"))];
  const style = STYLES.get(role);
  if (style) return styled(style, plain);
  if (role === "text" || role === "target") return plain;
  if (role === "literal" || role === "code") return [literal(line, written)];
  if (role === "math") return formula(line, written);
  const { words, target } = splitLabel(written);
  if (role === "download") return link(target ?? words, [text(line, words)]);
  // A reference keeps only its words, since its target is a label of the whole book.
  return [PROSE_ROLE.test(role) ? text(line, words) : literal(line, words.replace(/^[~!]/, ""))];
}

function readLink(written: string, line: number, definitions: Definitions): Flow {
  // The parser starts a link at the first backtick of its paragraph, which may open something else.
  const start = written.lastIndexOf("`");
  const earlier =
    start < 0 ? undefined : parse(`\`${written.slice(0, start).replaceAll("\n", " ")}`);
  const before = (earlier?.children?.[0]?.children ?? []).flatMap((it) =>
    readInline(it, line, definitions),
  );
  const { words, target = `${words}_` } = splitLabel(written.slice(start + 1));
  const url = target.endsWith("_") ? definitions.targets.get(keyOf(target.slice(0, -1))) : target;
  const label = [text(line, words)];
  return [...before, ...(url ? link(url.replace(/\s/g, ""), label) : label)];
}

/** `words <target>` */
function splitLabel(written: string): { words: string; target: string | undefined } {
  const [, label = written, target] = LABELLED.exec(written) ?? [];
  return { words: label.trim() || (target ?? ""), target };
}
