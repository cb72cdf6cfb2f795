import { joinLines } from "../lines.ts";
import type { Piece, Reader } from "../pieces.ts";
import { plainTitle } from "../plain-title.ts";

/** Notebooks long did without the space. After one hash, it tells a heading from a comment. */
const HASHES = /^ {0,3}(#{1,6}(?=[ \t])|#{2,6}(?=\p{L}))[ \t]*(\S.*)$/u;
const OPENING_HASH = /^(#)(\p{Lu}.*)$/u;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)\s*$/;
const WRAPPERS = String.raw`(?:<\/?(?:center|font|span|b|i|u|strong|br|a)\b[^<>]*>[ \t]*)*`;
const TAGS = new RegExp(
  String.raw`^\s*${WRAPPERS}<h([1-6])\b[^<>]*>([^]*?)<\/h\1>[ \t]*${WRAPPERS}(?=\n|$)`,
  "i",
);
/** In lines. */
const LONGEST_TAG = 5;
const NO_TITLE = /^\s*([<|]|\$\$|[-=*_\s]+$)/;

/** A heading, after hashes, above an underline, or between tags on lines of its own. */
export const readHeading: Reader = (place) =>
  readHashes(place) ?? readTags(place) ?? readUnderlined(place);

const readHashes: Reader = ({ at, text, line }) => {
  const [, hashes, title = ""] =
    HASHES.exec(text) ?? (line === 1 ? OPENING_HASH.exec(text) : null) ?? [];
  if (!hashes) return undefined;
  const words = title.trimEnd().replace(/\s#+$/, "");
  return { end: at + 1, pieces: [heading(line, hashes.length, words)] };
};

const readTags: Reader = ({ lines, at, text, line }) => {
  if (!/<h\d/i.test(text)) return undefined;
  const [element, depth, content = ""] =
    TAGS.exec(joinLines(lines.slice(at, at + LONGEST_TAG))) ?? [];
  if (!element) return undefined;
  const end = at + element.split("\n").length;
  return { end, pieces: [heading(line, Number(depth), content.replaceAll("\n", " "))] };
};

const readUnderlined: Reader = ({ lines, at, text, line, inParagraph }) => {
  const underline = UNDERLINE.exec(lines[at + 1]?.text ?? "");
  if (!underline || inParagraph || NO_TITLE.test(text)) return undefined;
  return { end: at + 2, pieces: [heading(line, underline[1] ? 1 : 2, text)] };
};

function heading(line: number, depth: number, title: string): Piece {
  const markdown = `${"#".repeat(depth)} ${title.trim()}`;
  return { kind: "prose", line, markdown, heading: { depth, text: plainTitle(title) } };
}
