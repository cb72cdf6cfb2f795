import type { Element, ElementContent, Root, RootContent } from "hast";
import { plainText } from "./plain-text.ts";

const LENGTH = 160;
const ADDRESS = /\bhttps?:\/\/\S+/g;
const CREDIT = /^\W*((authors?|auteurs?|autor|date|licen[cs]e|source)\s*:|copyright\b)|^©/i;
const SENTENCE_END = /[.!?…。！？]["'”’»)]*(?=\s|$)/g;
/** It stands for a formula that plain text cannot write. */
const FORMULA = "\uFFFC";

/** The first paragraph that is more than a reference or a credit, cut after a word. */
export function summarise(texts: readonly Root[]): string {
  for (const text of texts) {
    const blocks = text.children.filter((node) => node.type === "element");
    for (const [index, block] of blocks.entries()) {
      const prose = block.tagName === "p" ? proseOf(block) : "";
      if (prose) return shorten(prose, leadsIn(blocks[index + 1]));
    }
  }
  return "";
}

const leadsIn = (next: Element | undefined): boolean =>
  next !== undefined && (/^(pre|[uo]l)$/.test(next.tagName) || inlineText(next).trim() === FORMULA);

function shorten(prose: string, isLeadIn: boolean): string {
  const [before = "", after] = prose.split(FORMULA);
  const text = before.trim();
  const ends = [...text.slice(0, LENGTH).matchAll(SENTENCE_END)].map(
    (it) => it.index + it[0].length,
  );
  const last = ends.at(-1) ?? 0;
  // The last words announce a formula, a list or a block of code, which a summary leaves out.
  const dangles = after !== undefined || text.endsWith(":") || (isLeadIn && last < text.length);
  if (dangles && last > LENGTH / 5) return text.slice(0, last);
  if (text.length <= LENGTH) return dangles ? text.replace(/[\s:,.]*$/, "…") : text;
  const cut = text.lastIndexOf(" ", LENGTH);
  return `${text.slice(0, cut > 0 ? cut : LENGTH)}…`;
}

function proseOf(paragraph: Element): string {
  const text = inlineText(paragraph);
  const prose = text.replace(ADDRESS, "").replace(/\s+/g, " ").trim();
  const unlinked = paragraph.children
    .filter((node) => !isElement(node, "a"))
    .map(inlineText)
    .join("");
  const isReference = text.search(ADDRESS) >= 0 && prose.length < LENGTH / 3;
  const hasWords = /[\p{L}\d]/u.test(unlinked) && !prose.startsWith(FORMULA);
  return isReference || !hasWords || CREDIT.test(prose) ? "" : prose;
}

function inlineText(node: ElementContent): string {
  if (node.type !== "element") return node.type === "text" ? node.value : "";
  if (!String(node.properties.className).includes("math-"))
    return node.children.map(inlineText).join("");
  const tex = plainText(node);
  return /[\\{]/.test(tex) ? FORMULA : tex;
}

const isElement = (node: RootContent, name: string): boolean =>
  node.type === "element" && node.tagName === name;
