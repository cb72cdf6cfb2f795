import { hasRemovalTag } from "../../documents/markers.ts";
import { kramdownClasses, readAttributes } from "../attributes.ts";
import { codePiece } from "../code.ts";
import { includePiece } from "../dialects/includes.ts";
import { dedent, findLine, indentOf, isBlank, type Line } from "../lines.ts";
import { takeQuartoOptions } from "../options.ts";
import { enclose, type Piece, type Place, type Reader } from "../pieces.ts";

/** A fence opens at any indentation, as in MkDocs and inside HTML. */
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,}(?!~))(.*)$/;

const EXERCISM_NOTE = /^exercism\/(\w+)/;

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

  const name = EXERCISM_NOTE.exec(info.trim())?.[1];
  if (name) return { end, pieces: enclose({ line, name }, place.read(body)) };

  const below = kramdownClasses(lines[end]?.text);
  const { classes, values } = readAttributes(info);
  const [language, ...others] = [...classes, ...(below ?? [])];
  const cell = takeQuartoOptions(body);
  const options = new Map([["class", others.join(" ")], ...values, ...cell.options]);
  // Jupytext writes a cell's metadata as JSON, which is no list of attributes.
  if (options.has("nbgrader")) options.set("nbgrader", info);
  const code = codeOf(line, cell.body, language, options);
  const role = ["solution", "hint"].find((it) => options.get(it) === "true");
  return {
    end: below ? end + 1 : end,
    pieces: role ? enclose({ line, name: role }, code) : code,
  };
};

/** A fence may hold nothing but includes. One that its options take off the page shows no file. */
function codeOf(
  line: number,
  body: readonly Line[],
  language: string | undefined,
  options: ReadonlyMap<string, string>,
): Piece[] {
  const code = codePiece(line, body, language, options);
  const written = body.filter((it) => !isBlank(it));
  const included = written.flatMap((it) => includePiece(it) ?? []);
  const isOnlyIncludes = included.length > 0 && included.length === written.length;
  return isOnlyIncludes && !hasRemovalTag(code.tags) ? included : [code];
}

/** reStructuredText, which many docstrings follow, draws tildes under a title and as long as it. */
function underlinesTitle({ lines, at, inParagraph }: Place, marker: string, info: string): boolean {
  const isAsLong = lines[at - 1]?.text.trim().length === marker.length;
  return inParagraph && isAsLong && info === "" && marker.length > 4 && marker.startsWith("~");
}
