/** A text without markup, whose layout tells its headings, its numbered tasks and its examples. */
import { namesExercise, namesExerciseList, namesSolution } from "../lexicon/headings.ts";
import type { TextFile } from "../text/files.ts";
import type { Document } from "./document.ts";
import { codePiece } from "./markdown/code.ts";
import { dedent, dedentAll, findLine, indentOf, isBlank, type Line } from "./markdown/lines.ts";
import { enclose, type Piece } from "./markdown/pieces.ts";
import { lineBreak, piecesOf, text } from "./pages/flow.ts";
import { readPage } from "./pages/read-page.ts";
import { heading } from "./pages/structures.ts";

/** A short line of stars is more likely part of a drawing. */
const RULE = /^ ?(?!\*{1,19}\s*$)([-=~*_#+^])\1{2,}\s*$/;
const NUMBER = /^ {0,3}\(?(\d{1,4})(?:[.)]+|\.?-|:)(?:\s+|(?=\p{L})|$)/u;
/** "Exercise 2. Print…": the title, then the start of the statement. */
const LEAD = /^(\D{1,20}\d+(?:\.\d+)*)\s*[.:)–-]\s+(\S.*)$/;
const DISPLAYED =
  /^\s*(>>>|\$ )|^(def|class|for|while|if) .*:$|^(from \S+ )?import \w|^\w+ = |^print\(/;
const POINT = /^\s*([-*•]|\(?\w[.)])\s/;
const LONGEST_TITLE = 70;
/** A shorter line was ended on purpose. */
const SHORTEST_WRAPPED = 55;

export function readPlainText(file: TextFile): Document {
  return readPage(file, (body) => {
    const lines = body.split("\n").map((text, index) => ({ text, line: index + 1 }));
    return readSections(dedentAll(lines));
  });
}

function readSections(lines: readonly Line[]): Piece[] {
  const parts: Piece[][] = [];
  const underlines: string[] = [];
  let body: Line[] = [];
  lines.forEach(({ text: written, line }, at) => {
    const standsApart = isBlank(lines[at - 1]) || ruleAt(lines, at - 1) !== undefined;
    const underline = standsApart && /\p{L}/u.test(written) ? ruleAt(lines, at + 1) : undefined;
    const [title, rest = ""] = underline ? [written] : splitTitle(written, standsApart);
    if (title === undefined)
      return void body.push({ text: RULE.test(written) ? "" : written, line });

    if (underline && !underlines.includes(underline)) underlines.push(underline);
    const depth = underline ? underlines.indexOf(underline) + 1 : underlines.length + 2;
    const rank = depth + Number(!underline && namesSolution(title));
    parts.push(readItems(body), heading(line, rank, [text(line, title.replace(/\s*:\s*$/, ""))]));
    body = [{ text: rest, line }];
  });
  return [...parts.flat(), ...readItems(body)];
}

const ruleAt = (lines: readonly Line[], at: number): string | undefined =>
  RULE.exec(lines[at]?.text ?? "")?.[1];

/** The title that a line is, or opens with. */
function splitTitle(written: string, standsApart: boolean): [title?: string, rest?: string] {
  const line = written.replace(/^[#=*-]+ +| +[#=*-]+\s*$/g, "").trimEnd();
  if (!/^\p{L}/u.test(line) || POINT.test(written.replace(/^#+/, "#"))) return [];
  const isShort = line.length <= LONGEST_TITLE && !/[^\d][.?!]$/.test(line);
  const [, lead, rest] = LEAD.exec(line) ?? [];
  if (lead && !isShort) return namesExercise(lead) ? [lead, rest] : [];
  if (!isShort || /[=(]/.test(line.replace(/ \(.*\)/, ""))) return [];
  if (namesSolution(line)) {
    const [title, answer] = line.split(/:\s+(.*)/);
    return [title, answer];
  }
  const isTitle = namesExercise(line) || namesExerciseList(line);
  return isTitle && (standsApart || /\d/.test(line)) ? [line] : [];
}

/** An item goes on up to the next. A list inside it starts again from one, or is further in. */
function readItems(lines: readonly Line[]): Piece[] {
  const starts: { at: number; number: number; margin: string }[] = [];
  let inner = 0;
  lines.forEach(({ text }, at) => {
    const [margin, digits] = NUMBER.exec(text) ?? [];
    if (margin === undefined) return;
    const [number, last] = [Number(digits), starts.at(-1) ?? { number: 0, margin }];
    const standsApart = isBlank(lines[at - 1]);
    const isNext = number === last.number + 1 || (standsApart && number > last.number);
    const isFurtherIn = indentOf(text) > indentOf(last.margin) + 1;
    const goesOnInside = inner > 0 && number === inner + 1 && !standsApart;
    const opens = isNext && !isFurtherIn && !goesOnInside;
    inner = opens ? 0 : number;
    if (opens) starts.push({ at, number, margin });
  });
  const items = starts.flatMap(({ at, number, margin }, rank) => {
    const content = lines
      .slice(at, starts[rank + 1]?.at)
      .map((it, i) =>
        i ? dedent(it, margin.length) : { ...it, text: it.text.slice(margin.length) },
      );
    return enclose({ name: String(number), role: "item" }, readParagraphs(content));
  });
  return [...readParagraphs(lines.slice(0, starts[0]?.at)), ...items];
}

function readParagraphs(lines: readonly Line[]): Piece[] {
  const parts: Piece[][] = [];
  for (let at = 0, first = lines[0]; first; first = lines[at]) {
    const end = isBlank(first)
      ? at + 1
      : isLaidOut(first.text)
        ? displayEnd(lines, at)
        : proseEnd(lines, at);
    const own = lines.slice(at, end);
    parts.push(isLaidOut(first.text) ? [codePiece(first.line, dedentAll(own))] : proseOf(own));
    at = end;
  }
  return parts.flat();
}

/** Code, a session, a drawing or columns, all of which must stay as they were typed. */
function isLaidOut(text: string): boolean {
  if (text.trim() === "" || (POINT.test(text) && /\p{L}{2}/u.test(text))) return false;
  const isSentence = /^\s*(\p{L}+,? ){6}/u.test(text);
  return (
    DISPLAYED.test(text) || (!isSentence && /^(\t| {2})|[^\s.] {3,}\S|^[^\p{L}\d]+$/u.test(text))
  );
}

function displayEnd(lines: readonly Line[], at: number): number {
  const isIndented = indentOf(lines[at]?.text ?? "") > 0;
  return findLine(lines, at + 1, (text, index) => {
    const mayEnd = isIndented || isBlank(lines[index - 1]);
    return mayEnd && text.trim() !== "" && !isLaidOut(text);
  });
}

/** An indented line goes on with the sentence above it, unless a colon announces it. */
function proseEnd(lines: readonly Line[], at: number): number {
  return findLine(lines, at + 1, (text, index) => {
    const goesOn = /[\p{L},]\s*$/u.test(lines[index - 1]?.text ?? "") && /^\s+\p{L}+ /u.test(text);
    return text.trim() === "" || (isLaidOut(text) && !goesOn);
  });
}

function proseOf(lines: readonly Line[]): Piece[] {
  const runs = lines.flatMap(({ text: written, line }, at) => {
    const isWrapped = written.length >= SHORTEST_WRAPPED && !POINT.test(lines[at + 1]?.text ?? "");
    return [text(line, written), isWrapped ? text(line, " ") : lineBreak(line)];
  });
  return piecesOf(runs);
}
