import type { Block } from "../document.ts";
import { codePiece } from "./code.ts";
import { readDefinition } from "./commonmark/definitions.ts";
import { readFence } from "./commonmark/fences.ts";
import { readHeading } from "./commonmark/headings.ts";
import { readIndented } from "./commonmark/indented.ts";
import { readList } from "./commonmark/lists.ts";
import { readQuote } from "./commonmark/quotes.ts";
import { readComment, readVerbatim } from "./commonmark/verbatim.ts";
import { readElement } from "./dialects/elements.ts";
import { readDetails, readPre } from "./dialects/html.ts";
import { readInclude } from "./dialects/includes.ts";
import { numberExercises, readHighlight, readMacro } from "./dialects/jinja.ts";
import { readLead } from "./dialects/leads.ts";
import { readAdmonition, readSlashBlock } from "./dialects/mkdocs.ts";
import { looksLikeMyst, readDirective, readMystComment, readMystMark } from "./dialects/myst.ts";
import { readFencedDiv } from "./dialects/pandoc.ts";
import { readDisplay, readDoctest, readDrawnTable } from "./dialects/plain.ts";
import { isBlank, joinLines, trimBlankLines, type Line } from "./lines.ts";
import { nest } from "./nest.ts";
import type { Piece, Place, Reader, Reading } from "./pieces.ts";

export interface MarkdownOptions {
  /** Its author may not know Markdown, so HTML and the marks of dialects stay text. */
  readonly isDocstring?: boolean | undefined;
}

const MARGINS = [readFence, readIndented, readDoctest, readDrawnTable, readQuote, readList];
const LINES = [readDefinition, readHeading, readVerbatim];
const BOXES = [readDirective, readFencedDiv, readAdmonition, readSlashBlock];
const TEMPLATES = [readInclude, readHighlight, readMacro];
const HTML = [readDetails, readElement, readPre];

/** Nobody nests deeper. What does is kept as code, which is never mistaken for a statement. */
const DEEPEST = 24;

/** In lines. Longer prose is cut at a paragraph, since remark slows down on one long text. */
const LONGEST_PROSE = 500;

/**
 * Cuts a text into prose, headings and code, in any mix of the dialects that courses are written
 * in. They disagree with CommonMark on what a margin or a fence means, so this reads lines, and
 * leaves what is inside prose to remark.
 */
export function readBlocks(markdown: string, { isDocstring }: MarkdownOptions = {}): Block[] {
  const lines = markdown.split(/\r?\n/).map((text, index) => ({ text, line: index + 1 }));
  if (isDocstring)
    return nest(readPieces(lines, [...MARGINS, readDisplay, readComment, ...LINES], 0));
  return nest(readMarkdownPieces(lines));
}

/** The same for lines that stand in a page of another format. */
export function readMarkdownPieces(lines: readonly Line[]): Piece[] {
  const marks = looksLikeMyst(joinLines(lines)) ? [readMystMark, readMystComment] : [readMystMark];
  const readers = [
    ...BOXES,
    ...TEMPLATES,
    ...MARGINS,
    ...marks,
    readComment,
    ...HTML,
    ...LINES,
    readLead,
  ];
  return readPieces(numberExercises(lines), readers, 0);
}

/** Each line goes to the first reader that recognises it. Those that none does are prose. */
function readPieces(source: readonly Line[], readers: readonly Reader[], depth: number): Piece[] {
  if (depth > DEEPEST) return [codePiece(firstLineOf(source), source)];
  const read: Place["read"] = (content) => readPieces(content, readers, depth + 1);
  const lines = [...source];
  const parts: (readonly Piece[])[] = [];
  let start = 0;
  let at = 0;
  for (let current = lines[0]; current; current = lines[at]) {
    const inParagraph = at > start && !isBlank(lines[at - 1]);
    const { text, line } = current;
    const place = { text, line, lines, at, inParagraph, read };
    const isCut = at - start > LONGEST_PROSE && opensParagraph(place);
    const { end, pieces, rest, startsBlock = isCut } = readAt(place, readers);
    if (pieces ?? startsBlock) parts.push(proseOf(lines.slice(start, at)), pieces ?? []);
    if (startsBlock) start = at;
    at = end;
    const last = lines[end - 1];
    if (last && rest?.trim()) lines[--at] = { text: rest.trimStart(), line: last.line };
    if (pieces) start = at;
  }
  return [...parts.flat(), ...proseOf(lines.slice(start))];
}

function opensParagraph({ text, inParagraph }: Place): boolean {
  return !inParagraph && /^\p{L}/u.test(text);
}

function readAt(place: Place, readers: readonly Reader[]): Reading {
  for (const reader of isBlank(place) ? [] : readers) {
    const reading = reader(place);
    if (reading) return reading;
  }
  return { end: place.at + 1 };
}

const firstLineOf = (lines: readonly Line[]): number => lines[0]?.line ?? 1;

function proseOf(lines: readonly Line[]): Piece[] {
  const prose = trimBlankLines(lines);
  return prose[0] ? [{ kind: "prose", line: prose[0].line, markdown: joinLines(prose) }] : [];
}
