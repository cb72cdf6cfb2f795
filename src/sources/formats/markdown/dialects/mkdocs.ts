import type { Box } from "../boxes.ts";
import { fencedBody } from "../commonmark/fences.ts";
import { indentedEnd } from "../commonmark/indented.ts";
import { dedent, findMark, indentOf, isBlank } from "../lines.ts";
import { enclose, type Reader } from "../pieces.ts";

const ADMONITION = /^\s*(!!!|\?\?\?)(\+?) *(\p{L}[\p{L}\d-]*)([^"]*)(?:"(.*?)"?\s*)?$/u;
const TAB = /^\s*===[!+]* +"(.*)"\s*$/;
const SLASHES = /^\s*(\/{3,}) +([\w-]+) *(?:\|(.*))?$/;

/** `!!! note "Title"`, its folded form `???`, and `=== "Tab"`, each above indented lines. */
export const readAdmonition: Reader = ({ lines, at, text, line, read }) => {
  const box = boxOf(text);
  if (!box) return undefined;
  const end = indentedEnd(lines, at + 1, indentOf(text) + 2);
  const body = lines.slice(at + 1, end).map((it) => dedent(it, indentOf(text) + 4));
  if (!body.every(isBlank)) return { end, pieces: enclose(box, read(body)) };
  // With nothing under it, a title is all there is to read, and "!!! Mind the gap" is a sentence.
  if (!text.includes('"') || !box.title) return undefined;
  return { end, pieces: enclose({ ...box, title: undefined }, read([{ text: box.title, line }])) };
};

function boxOf(text: string): Box | undefined {
  const tab = TAB.exec(text)?.[1];
  if (tab !== undefined) return { name: "tab", role: "tab", title: tab };
  const [, marker, plus, name, words = "", quoted] = ADMONITION.exec(text) ?? [];
  if (!name) return undefined;
  const title = quoted ?? words.replace(/\binline( end)?\b/, "");
  return { name: name.toLowerCase(), title, isFolded: marker === "???" && !plus };
}

/** The same boxes between slashes: `/// details | Title`. */
export const readSlashBlock: Reader = (place) => {
  const [, marker, name = "", title] = SLASHES.exec(place.text) ?? [];
  if (!marker) return undefined;
  const closes = (text: string): boolean => /^\/+$/.test(text.trim()) && text.includes(marker);
  if (findMark(place.lines, place.at, marker, closes) === place.lines.length) return undefined;
  const { body, end } = fencedBody(place, marker);
  const start = body.findIndex(({ text }) => !/^ {4}\w+:/.test(text));
  const box: Box = {
    name,
    title,
    role: name === "tab" ? "tab" : "callout",
    isFolded: name === "details",
  };
  return { end, pieces: enclose(box, place.read(body.slice(Math.max(0, start)))) };
};
