/** The outline of some Python, for where it is not parsed or may not be valid. */

const STRING_OR_COMMENT =
  /#.*|("""|''')(?:\\[^]|[^\\])*?(?:\1|$)|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/g;
const HEADER = /^\s*(?:async\s+)?(def|class)\s+([\p{L}\d_]+)/u;
/** No bracket stays open across these, so a missing one costs a single statement. */
const FRESH_START = /^\s*(@\w|(async\s+)?def\s|class\s)/;

export type Range = readonly [start: number, end: number];

export interface Definition {
  readonly keyword: string;
  readonly name: string;
  /** As they are written, each with its `@`. */
  readonly decorators: readonly string[];
  /** With its decorators and the comments just above them. */
  readonly range: Range;
}

interface Statement {
  readonly start: number;
  end: number;
  readonly margin: number;
}

/** A text of the same length, with spaces for comments, and underscores within quotes. */
export function maskCode(code: string): string {
  return code.replace(STRING_OR_COMMENT, (it) =>
    it.startsWith("#") ? " ".repeat(it.length) : `"${"_".repeat(it.length - 2)}"`,
  );
}

/** Each pair of brackets of a masked text, inner ones first. One left open runs to the end. */
export function bracketsOf(masked: string): Range[] {
  const open: number[] = [];
  const pairs: Range[] = [];
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]/g)) {
    const start = "([{".includes(bracket) ? void open.push(index) : open.pop();
    if (start !== undefined) pairs.push([start, index + 1]);
  }
  return [...pairs, ...open.reverse().map((start): Range => [start, masked.length])];
}

/** The logical lines of a masked text. */
export function statementsOf(masked: string): Readonly<Statement>[] {
  const statements: Statement[] = [];
  let depth = 0;
  let isContinued = false;
  for (const { 0: line, index } of masked.matchAll(/^.*\S.*/gm)) {
    const last = statements.at(-1);
    const end = index + line.length;
    if (FRESH_START.test(line)) depth = 0;
    if (last && (depth > 0 || isContinued)) last.end = end;
    else statements.push({ start: index, end, margin: line.search(/\S/) });
    depth = Math.max(0, depth + line.split(/[([{]/).length - line.split(/[)\]}]/).length);
    isContinued = line.trimEnd().endsWith("\\");
  }
  return statements;
}

/** All functions, methods and classes, in the order of their headers. */
export function definitionsOf(code: string): Definition[] {
  const masked = maskCode(code);
  const statements = statementsOf(masked);
  const isDecorator = (it: Statement | undefined): boolean =>
    it !== undefined && masked[it.start + it.margin] === "@";
  return statements.flatMap((header, rank): Definition | [] => {
    const [, keyword, name = ""] = HEADER.exec(masked.slice(header.start, header.end)) ?? [];
    if (!keyword) return [];
    let [first, last] = [rank, rank];
    while (isDecorator(statements[first - 1])) first--;
    while ((statements[last + 1]?.margin ?? 0) > header.margin) last++;
    const [start, end] = [statements[first]?.start ?? 0, statements[last]?.end ?? 0];
    const above = code.slice(statements[first - 1]?.end ?? 0, start).split("\n");
    const comments = above.slice(above.findLastIndex((it) => it !== "" && !isComment(it)) + 1);
    const below = code.slice(end, statements[last + 1]?.start).split("\n");
    const inner = below.findLastIndex((it) => it.search(/\S/) > header.margin);
    return {
      keyword,
      name,
      decorators: statements.slice(first, rank).map((it) => code.slice(it.start, it.end).trim()),
      range: [
        start - comments.join("\n").replace(/^[^]*\n\n|^\n/, "").length,
        end + below.slice(0, inner + 1).join("\n").length,
      ],
    };
  });
}

const isComment = (line: string): boolean => line.trimStart().startsWith("#");
