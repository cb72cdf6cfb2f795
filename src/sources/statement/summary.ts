import type { Element, Parents, RootContent } from "hast";
import { opensWithCredit } from "../lexicon/comments.ts";
import { FORMULA, textOf } from "./plain-text.ts";

const LENGTH = 160;
const ADDRESS = /\bhttps?:\/\/\S+/g;
const SENTENCE_END = /[.!?…]["'”’»)]*(?=\s|$)|[。！？]/g;

/** The first paragraph that is more than a reference, a credit or a notice, shortened. */
export function summarise(texts: readonly Parents[]): string {
  const blocks = texts.flatMap(blocksOf);
  const isProse = (block: Element): boolean => block.tagName === "p" && proseOf(block) !== "";
  const first = blocks.find((block) => isProse(block) && !isNotice(block)) ?? blocks.find(isProse);
  return first ? shorten(withSequel(proseOf(first), blocks[blocks.indexOf(first) + 1])) : "";
}

const blocksOf = (parent: Parents): Element[] =>
  parent.children.flatMap((node) =>
    node.type !== "element" ? [] : node.tagName === "div" ? blocksOf(node) : node,
  );

const isTag = (node: RootContent | undefined, names: RegExp): node is Element =>
  node?.type === "element" && names.test(node.tagName);

const lineOf = (node: RootContent): string => textOf(node).replace(/\s+/g, " ").trim();

function proseOf(paragraph: Element): string {
  const text = lineOf(paragraph);
  const prose = text.replace(ADDRESS, "").replace(/ +/g, " ").trim();
  const unlinked = paragraph.children
    .filter((node) => !isTag(node, /^a$/))
    .map(lineOf)
    .join("");
  const isReference = text.search(ADDRESS) >= 0 && prose.length < LENGTH / 3;
  const hasWords = /[\p{L}\d]/u.test(unlinked) && !prose.startsWith(FORMULA);
  return isReference || !hasWords || opensWithCredit(prose) ? "" : prose;
}

/** A bold line stands for a heading, and a sentence that ends on several links sends elsewhere. */
function isNotice(paragraph: Element): boolean {
  const parts = paragraph.children.filter((node) => /[\p{L}\d]/u.test(textOf(node)));
  if (parts.length === 1 && isTag(parts[0], /^(strong|b)$/))
    return !/[.?!]$/.test(lineOf(paragraph));
  const links = parts.filter((node) => isTag(node, /^a$/));
  return links.length > 1 && isTag(parts.at(-1), /^a$/) && lineOf(paragraph).length < LENGTH * 0.75;
}

/** A sentence goes on in the list or the formula that it announces. */
function withSequel(prose: string, next: Element | undefined): string {
  if (!next || /[.!?…。！？]\W*$/.test(prose)) return prose;
  if (isTag(next.children[0], /^code$/) && next.children.length === 1) {
    const isFormula = String(next.children[0].properties.className) === "math-display";
    if (isFormula) return `${prose} ${lineOf(next)}`;
  }
  if (!/^[uo]l$/.test(next.tagName) || lineOf(next).search(ADDRESS) >= 0) return prose;
  const items = next.children.map((item) => lineOf(item).replace(/[.,;]$/, "")).filter(Boolean);
  return `${prose.replace(/\s*:$/, "")}: ${items.join("; ")}`;
}

/** Ends with a whole sentence, unless that would say too little. */
function shorten(prose: string): string {
  const [before = "", after] = prose.split(FORMULA);
  const text = before.trim();
  const isLong = text.length > LENGTH;
  // The last words announce a formula or a block of code, which a summary leaves out.
  const dangles = after !== undefined || text.endsWith(":");
  if (!isLong && !dangles) return text;

  const ends = Array.from(text.matchAll(SENTENCE_END), (it) => it.index + it[0].length);
  const end = ends.findLast((it) => it <= LENGTH) ?? 0;
  if (end > LENGTH / (isLong ? 2 : 8)) return text.slice(0, end);
  if (!isLong) return text.replace(/[\s:,.]*$/, "…");
  const cut = text.lastIndexOf(" ", LENGTH);
  return `${text.slice(0, cut > 0 ? cut : LENGTH)}…`;
}
