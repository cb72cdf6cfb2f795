import type { CodeBlock } from "../../document.ts";
import { kramdownClasses, readAttributes } from "../attributes.ts";
import { codePiece } from "../code.ts";
import { includePiece } from "../dialects/includes.ts";
import { dedent, findLine, indentOf, isBlank, type Line } from "../lines.ts";
import { takeQuartoOptions } from "../options.ts";
import { enclose, type Piece, type Place, type Reader } from "../pieces.ts";

/** A fence opens at any indentation, as in MkDocs and inside HTML. */
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,}(?!~))(.*)$/;

/** A box that is written as a fence, after the name of the site that shows it: `site/note`. */
const NOTE = /^\w+\/(note|caution|advanced)\b/;

/** The lines up to the fence that closes `marker`. Without one, they run to the end. */
export function fencedBody(
  { lines, at, text }: Place,
  marker: string,
): { body: Line[]; end: number } {
  const margin = indentOf(text);
  const closer = new RegExp(`^\\s*${marker.charAt(0)}{${marker.length},}\\s*$`);
  let closing = findLine(lines, at + 1, (it) => closer.test(it) && indentOf(it) < margin + 4);
  if (closing === lines.length) closing = findLine(lines, at + 1, (it) => closer.test(it));
  return { body: lines.slice(at + 1, closing).map((it) => dedent(it, margin)), end: closing + 1 };
}

/** Fenced code, whose language may be named as in Pandoc, Quarto, MkDocs or kramdown. */
export const readFence: Reader = (place) => {
  const { line, lines, text } = place;
  const [, marker, info = ""] = FENCE.exec(text) ?? [];
  if (!marker || underlinesTitle(place, marker, info)) return undefined;
  const { body, end } = fencedBody(place, marker);

  const name = NOTE.exec(info.trim())?.[1];
  if (name) return { end, pieces: enclose({ name }, place.read(body)) };

  const below = kramdownClasses(lines[end]?.text);
  const { classes, values } = readAttributes(info);
  const [language, ...others] = [...classes, ...(below ?? [])];
  const cell = takeQuartoOptions(body);
  const options = new Map([["class", others.join(" ")], ...values, ...cell.options]);
  // A cell's metadata may be written as JSON, which is no list of attributes.
  const code = codePiece(line, cell.body, language, options, `${info} ${[...cell.options].join()}`);
  return { end: below ? end + 1 : end, pieces: includesOf(code) ?? [code] };
};

/** The files that a fence stands for, if it holds nothing but includes. */
function includesOf({ lines, parts }: Omit<CodeBlock, "within">): Piece[] | undefined {
  const written = lines.filter((it) => !isBlank(it));
  const included = written.flatMap((it) => includePiece(it) ?? []);
  if (included.length === 0 || included.length < written.length) return undefined;
  return included.map((piece) => ({ ...piece, parts }));
}

/** reStructuredText, which many docstrings follow, draws tildes under a title and as long as it. */
function underlinesTitle({ lines, at, inParagraph }: Place, marker: string, info: string): boolean {
  const isAsLong = lines[at - 1]?.text.trim().length === marker.length;
  return inParagraph && isAsLong && info === "" && marker.length > 4 && marker.startsWith("~");
}
