import type { Block } from "../document.ts";
import { readDefinition } from "./commonmark/definitions.ts";
import { readFence } from "./commonmark/fences.ts";
import { readHeading } from "./commonmark/headings.ts";
import { readIndented } from "./commonmark/indented.ts";
import { readList } from "./commonmark/lists.ts";
import { readQuote } from "./commonmark/quotes.ts";
import { readVerbatim } from "./commonmark/verbatim.ts";
import { readDoctest } from "./dialects/doctest.ts";
import { readDetails, readPre } from "./dialects/html.ts";
import { numberExercises, readMacro } from "./dialects/jinja.ts";
import { readAdmonition, readSlashBlock } from "./dialects/mkdocs.ts";
import { looksLikeMyst, readDirective, readMystMark } from "./dialects/myst.ts";
import { readFencedDiv } from "./dialects/pandoc.ts";
import { isBlank, joinLines, trimBlankLines, type Line } from "./lines.ts";
import { nest } from "./nest.ts";
import type { Piece, Place, Reader, Reading } from "./pieces.ts";

/** The first that recognises a line reads it. */
const READERS: readonly Reader[] = [
  ...[readDirective, readFence, readFencedDiv, readAdmonition, readSlashBlock, readMacro],
  ...[readIndented, readDoctest, readQuote, readList, readMystMark, readDefinition],
  ...[readDetails, readPre, readHeading, readVerbatim],
];

/** Nobody nests deeper. What does is kept as code, which is never mistaken for a statement. */
const DEEPEST = 24;

/**
 * Cuts a text into prose, headings and code, in any mix of the dialects that courses are written
 * in. They disagree with CommonMark on what a margin or a fence means, so this reads lines, and
 * leaves what is inside prose to remark.
 */
export function readBlocks(markdown: string): Block[] {
  const lines = markdown.split(/\r?\n/).map((text, index) => ({ text, line: index + 1 }));
  return nest(readPieces(numberExercises(lines), looksLikeMyst(markdown), 0));
}

function readPieces(source: readonly Line[], isMyst: boolean, depth: number): Piece[] {
  const lines = [...source];
  if (depth > DEEPEST)
    return [{ kind: "code", line: lines[0]?.line ?? 1, language: "", lines, tags: [] }];
  const read: Place["read"] = (content) => readPieces(content, isMyst, depth + 1);
  const parts: (readonly Piece[])[] = [];
  let start = 0;
  let at = 0;
  for (let current = lines[0]; current; current = lines[at]) {
    const inParagraph = at > start && !isBlank(lines[at - 1]);
    const reading = isBlank(current)
      ? undefined
      : readAt({ ...current, lines, at, inParagraph, isMyst, read });
    if (reading?.pieces) parts.push(proseOf(lines.slice(start, at)), reading.pieces);
    at = reading?.end ?? at + 1;
    const last = lines[at - 1];
    if (last && reading?.rest?.trim()) lines[--at] = { ...last, text: reading.rest.trimStart() };
    if (reading?.pieces) start = at;
  }
  return [...parts.flat(), ...proseOf(lines.slice(start))];
}

function readAt(place: Place): Reading | undefined {
  for (const reader of READERS) {
    const reading = reader(place);
    if (reading) return reading;
  }
  return undefined;
}

function proseOf(lines: readonly Line[]): Piece[] {
  const prose = trimBlankLines(lines);
  return prose[0] ? [{ kind: "prose", line: prose[0].line, markdown: joinLines(prose) }] : [];
}
