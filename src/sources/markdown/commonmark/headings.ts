import type { Piece, Reader } from "../pieces.ts";
import { plainTitle } from "../plain-title.ts";

/** Notebooks long did without the space. After one hash, it tells a heading from a comment. */
const HASHES = /^ {0,3}(#{1,6}(?=[ \t])|#{2,6}(?=\p{L}))[ \t]*(\S.*)$/u;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)\s*$/;
const TAGS = /^\s*(?:<center>\s*)?<h([1-6])\b[^<>]*>(.*)<\/h\1>\s*(?:<\/center>\s*)?$/i;
const NO_TITLE = /^\s*([<|]|\$\$|[-=*_\s]+$)/;

/** A heading, after hashes, above an underline, or between tags on a line of its own. */
export const readHeading: Reader = ({ lines, at, text, line, inParagraph }) => {
  const [, hashes, title = ""] = HASHES.exec(text) ?? [];
  if (hashes) {
    return {
      end: at + 1,
      pieces: [heading(line, hashes.length, title.trimEnd().replace(/\s#+$/, ""))],
    };
  }
  const [, depth, content = ""] = TAGS.exec(text) ?? [];
  if (depth) return { end: at + 1, pieces: [heading(line, Number(depth), content)] };
  const underline = UNDERLINE.exec(lines[at + 1]?.text ?? "");
  if (!underline || inParagraph || NO_TITLE.test(text)) return undefined;
  return { end: at + 2, pieces: [heading(line, underline[1] ? 1 : 2, text)] };
};

function heading(line: number, depth: number, title: string): Piece {
  const markdown = `${"#".repeat(depth)} ${title.trim()}`;
  return { kind: "prose", line, markdown, heading: { depth, text: plainTitle(title) } };
}
