import { parseEntities } from "parse-entities";
import { codePiece } from "../code.ts";
import { withoutCodeSpans } from "../commonmark/verbatim.ts";
import { findMark, joinLines } from "../lines.ts";
import type { Piece, Place, Reader, Reading } from "../pieces.ts";

const DETAILS = /<\/details\s*>|<details\b[^<>]*>/i;
const SUMMARY = /^\s*(?:<br\s*\/?>\s*)?<summary\b[^<>]*>([^]*?)<\/summary\s*>/i;
/** In lines. */
const LONGEST_SUMMARY = 8;

const PRE =
  /^\s*(?:<(?:p|div|td|li|blockquote|code)\b[^<>]*>\s*)*<pre\b[^<>]*>(?:\s*<code\b[^<>]*>)?/i;
const LONG_CODE = /^\s*<code\b[^<>]*>(?!.*<\/code>)/i;
const LANGUAGE = /\blang(?:uage)?(?:-|=["']?)(\w+)/i;
const STYLING = /<\/?(code|span|b|i|em|strong|font|u|br)(\s+[\w-]+=[^<>]*)?\s*\/?>/gi;

/** The tags of `<details>`, wherever they stand in a line. Its summary is its title. */
export const readDetails: Reader = (place) => {
  const { at, text, line, read } = place;
  const tag = /details/i.test(text) ? DETAILS.exec(withoutCodeSpans(text)) : null;
  const before = text.slice(0, tag?.index);
  if (!tag || /^\s*\||<!--/.test(before)) return undefined;
  const rest = text.slice(tag.index + tag[0].length);
  const reading: Reading | undefined = tag[0].startsWith("</")
    ? { end: at + 1, rest, pieces: [{ kind: "close", key: "details" }] }
    : openDetails(place, rest, before.trim() === "");
  return (
    reading && {
      ...reading,
      pieces: [...read([{ text: before, line }]), ...(reading.pieces ?? [])],
    }
  );
};

function openDetails({ lines, at }: Place, rest: string, startsLine: boolean): Reading | undefined {
  const after = `${rest}\n${joinLines(lines.slice(at + 1, at + LONGEST_SUMMARY))}`;
  const [summary = "", title] = SUMMARY.exec(after) ?? [];
  // A sentence may speak of the tag.
  if (!summary && !startsLine) return undefined;
  const box = { name: "details", title: title?.replace(/\s+/g, " "), isFolded: true };
  const pieces: Piece[] = [{ kind: "open", key: "details", box }];
  return {
    end: at + summary.split("\n").length,
    rest: after.slice(summary.length).split("\n")[0],
    pieces,
  };
}

/** `<pre>` is code, less the tags that colour it. So is a `<code>` that starts a line and goes on. */
export const readPre: Reader = ({ lines, at, text, line }) => {
  const pre = PRE.exec(text)?.[0];
  const opening = pre ?? LONG_CODE.exec(text)?.[0];
  if (!opening) return undefined;
  const closer = pre ? /<\/pre>(.*)/i : /<\/code>(.*)/i;
  const closing = findMark(lines, at, closer.source, (it) => closer.test(it));
  if (!pre && closing === lines.length) return undefined;
  const code = lines.slice(at, closing + 1).map((it, rank) => {
    const html = it.text.slice(rank === 0 ? opening.length : 0).replace(closer, "");
    return { ...it, text: parseEntities(html.replace(STYLING, ""), { nonTerminated: false }) };
  });
  const rest = closer.exec(lines[closing]?.text ?? "")?.[1];
  return { end: closing + 1, rest, pieces: [codePiece(line, code, LANGUAGE.exec(opening)?.[1])] };
};
