/** What the readers of other markup than Markdown write: runs of text, among whole blocks. */
import type { Piece } from "../markdown/pieces.ts";
import { codeSpan, destination, escapeLineStart, escapeText } from "./escape.ts";

export interface Run {
  readonly kind: "text" | "literal" | "markup";
  readonly line: number;
  /** What a reader sees of it. */
  readonly text: string;
  /** That of markup. The others are escaped once they are joined. */
  readonly markdown?: string;
}

/** Ends a paragraph. One that has a mark also starts an item, a cell or a row. */
export interface Break {
  readonly kind: "break";
  readonly mark?: "item" | "question" | "cell" | "row";
  readonly title?: Flow | undefined;
}

export type Flow = readonly (Run | Break | Piece)[];

export const BREAK: Break = { kind: "break" };
const LINE_BREAK = "<br>";

export const text = (line: number, text: string): Run => ({ kind: "text", line, text });
export const literal = (line: number, text: string): Run => ({ kind: "literal", line, text });

function markup(line: number, markdown: string, text = ""): Run {
  return { kind: "markup", line, text, markdown };
}

export const lineBreak = (line: number): Run => markup(line, LINE_BREAK, " ");

export function image(line: number, source: string, description = ""): Run {
  return markup(line, `![${escapeText(oneLine(description))}]${destination(source)}`);
}

export function formula(line: number, tex: string, isDisplayed = false): Flow {
  const written = oneLine(tex).replaceAll("`", "'").trim();
  if (written === "") return [];
  if (!isDisplayed) return [markup(line, `$\`${written}\`$`, written)];
  return [{ kind: "prose", line, markdown: `$$\n${written}\n$$` }];
}

/** Tags are used since stars take effect only between some characters. */
export const styled = (tag: string, flow: Flow): Flow => surround(flow, `<${tag}>`, `</${tag}>`);

export const link = (url: string, flow: Flow): Flow => surround(flow, "[", `]${destination(url)}`);

/** No mark can span blocks, so each paragraph gets its own pair. */
function surround(flow: Flow, before: string, after: string): Flow {
  return stretchesOf(flow).flatMap((stretch): Flow => {
    if (!Array.isArray(stretch)) return [stretch];
    const line = stretch.find(isSeen)?.line;
    return line === undefined ? stretch : [markup(line, before), ...stretch, markup(line, after)];
  });
}

/** Makes a block of prose of each paragraph. */
export function piecesOf(flow: Flow): Piece[] {
  return stretchesOf(flow).flatMap((stretch): Piece | [] => {
    if (!Array.isArray(stretch)) return stretch.kind === "break" ? [] : stretch;
    const line = stretch.find(isSeen)?.line;
    if (line === undefined) return [];
    return { kind: "prose", line, markdown: escapeLineStart(markdownOf(stretch)) };
  });
}

/** The runs of a flow as one line of Markdown. Its blocks are left out. */
export function markdownOf(flow: Flow): string {
  const joined: Run[] = [];
  for (const run of runsOf(flow)) {
    const last = joined.at(-1);
    if (last?.kind !== run.kind || run.kind === "markup") joined.push(run);
    else joined[joined.length - 1] = { ...last, text: last.text + run.text };
  }
  const written = joined.map(({ kind, text, markdown }) =>
    kind === "literal"
      ? codeSpan(text.replaceAll("\n", " "))
      : (markdown ?? escapeText(oneLine(text))),
  );
  const isContent = (it: string): boolean => it !== LINE_BREAK && it.trim() !== "";
  const content = written.slice(written.findIndex(isContent), written.findLastIndex(isContent) + 1);
  return content.join("").trim();
}

/** The same without markup. */
export function wordsOf(flow: Flow): string {
  return oneLine(runsOf(flow).reduce((words, run) => words + run.text, ""));
}

function runsOf(flow: Flow): Run[] {
  return flow.flatMap((it) => (isRun(it) ? it : it.kind === "break" ? text(0, " ") : []));
}

/** Gathers the runs that follow each other. */
function stretchesOf(flow: Flow): (Run[] | Break | Piece)[] {
  const stretches: (Run[] | Break | Piece)[] = [];
  for (const part of flow) {
    const last = stretches.at(-1);
    if (!isRun(part)) stretches.push(part);
    else if (Array.isArray(last)) last.push(part);
    else stretches.push([part]);
  }
  return stretches;
}

export function isRun(part: Flow[number]): part is Run {
  return part.kind === "text" || part.kind === "literal" || part.kind === "markup";
}

const isSeen = (run: Run): boolean => run.text.trim() !== "" || run.markdown?.[0] === "!";

const oneLine = (text: string): string => text.replace(/[^\S\u00a0]+/g, " ");
