/** Tells the code that is handed out from a solution: a stub, an example of use, or plain data. */
import { asksForWork, isPlaceholder } from "../../lexicon/comments.ts";
import { marginOf } from "../markers.ts";

/** A string, whose text is no code, or a comment. */
const QUOTED = /"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*/g;
const FILLER = /^(pass|\.\.\.|raise NotImplemented.*|""|return( None| NotImplemented| \.\.\.)?)$/;
const BLANK_VALUE = /^[\w.[\], ]+=\s*(None|\.\.\.)?$|^return (0|""|False|\[\]|\{\})$/;
const BLANK = /(?<!\w)_{3,}(?!\w)/;
const MAIN = /^if __name__/;
const HEADER = /^(async )?def .*:$/;
const EMPTY_FUNCTION = /(?<!^@.*\n)^def (\w+)\(.*:(\n "")?\n (pass|\.\.\.)$(?!\n )/gm;
const WORK = /^\s*((async )?(def|for)|class|while|if(?! __name__)|with|try)\b/m;
/** Any other number is an answer, if a wrong one. */
const CONSTANT = /^return (-?[01](\.0*)?|""|True|False|\[\]|\{\})$/;
/** In lines, before each gap. */
const MOST_GIVEN = 12;

interface Line {
  readonly indent: number;
  /** Without its margin, its comment, and the text of its strings. */
  readonly code: string;
  readonly comment: string;
}

/** The code of a program, less its comments and the text of its strings. */
export function bareCode(text: string): string {
  return text.replace(QUOTED, (quoted) => (quoted.startsWith("#") ? "" : '""'));
}

function linesOf(text: string): Line[] {
  const lines = text.replace(QUOTED, (it) => (it.startsWith("#") ? it : '""')).split("\n");
  return lines.flatMap((line) => {
    const [code = "", ...comment] = line.split("#");
    const read = { code: code.trim(), comment: comment.length > 0 ? `#${comment.join("#")}` : "" };
    return line.trim() === "" ? [] : { ...read, indent: marginOf(line).length };
  });
}

/** Whether some code leaves a gap for the student to fill. */
export function isStub(text: string): boolean {
  const lines = linesOf(text);
  const hasGap = lines.some((line, at) => BLANK.test(line.code) || marksGap(line, lines, at));
  const code = lines.filter((line) => line.code);
  return hasGap || hasOnlyEmptyFunctions(code) || usesEmptyFunction(code);
}

/** Whatever helpers and checks surround it, nothing can use the result of an empty function. */
function usesEmptyFunction(lines: readonly Line[]): boolean {
  const text = lines.map(({ indent, code }) => (indent > 0 ? ` ${code}` : code)).join("\n");
  return [...text.matchAll(EMPTY_FUNCTION)].some(([, name = ""]) =>
    new RegExp(`(\\bassert |= ?|\\bprint\\()${name}\\(`).test(text),
  );
}

/** The words are not enough, since a solution may be written under them. */
function marksGap(line: Line, lines: readonly Line[], at: number): boolean {
  const isAsking = line.comment !== "" && isPlaceholder(line.comment);
  if (!isAsking && !(line.comment && asksForWork(line.comment))) return false;
  const next = line.code ? line : nextCode(lines, at);
  if (next && next.indent >= line.indent)
    return FILLER.test(next.code) || (isAsking && BLANK_VALUE.test(next.code));
  return endsBlockAsGap(line, lines, at, isAsking);
}

function endsBlockAsGap(
  line: Line,
  lines: readonly Line[],
  at: number,
  isAsking: boolean,
): boolean {
  const above = lines.findLast(({ code }, index) => code && index < at);
  if (above?.code.endsWith(":")) return true;
  const followsDocstring = above?.code === '""' && above.indent > 0;
  return isAsking && (followsDocstring || isMostlyGaps(lines, line));
}

/** After real work, a comment that asks for more only closes a solution, or a lesson. */
function isMostlyGaps(lines: readonly Line[], gap: Line): boolean {
  const code = lines.flatMap((line) => line.code || []);
  const gaps = lines.filter(({ comment }) => comment === gap.comment).length;
  return code.length <= MOST_GIVEN * gaps && !WORK.test(code.join("\n"));
}

function nextCode(lines: readonly Line[], at: number): Line | undefined {
  return lines.find(({ code }, index) => index > at && code !== "" && code !== '""');
}

function hasOnlyEmptyFunctions(lines: readonly Line[]): boolean {
  let header: Line | undefined;
  const isWork = lines.some((line) => {
    if (header && line.indent > header.indent) return !isEmptyBody(line, header);
    header = HEADER.test(line.code) || MAIN.test(line.code) ? line : undefined;
    const isAbstract = /^@.*abstract|\b(ABC|Protocol)\b/.test(line.code);
    return isAbstract || (!header && !line.code.startsWith("class ") && WORK.test(line.code));
  });
  const isBlankTemplate = lines.at(-1)?.code === "pass" && lines.length <= 3;
  return (
    !isWork && lines.some(({ code }) => HEADER.test(code) || (isBlankTemplate && MAIN.test(code)))
  );
}

/** A function that ignores its parameters returns a value only so that it runs. */
function isEmptyBody({ code }: Line, { code: header }: Line): boolean {
  const hasParameters = /\((?!self\)|\))/.test(header);
  return !HEADER.test(header) || FILLER.test(code) || (hasParameters && CONSTANT.test(code));
}

/** Whether some code neither defines, loops nor branches. */
export function isStraight(text: string): boolean {
  return !WORK.test(bareCode(text));
}

/** Whether some code only imports modules and gives names to literal values. */
export function isOnlyData(text: string): boolean {
  const rest = bareCode(text)
    .replace(/^(import|from) .*|^[\w, ]+=(?!=)/gm, "")
    .replace(/\b(True|False|None|[rbf](?=")|\d[\w.]*)/g, "");
  return !/[\p{L}+*/%]/u.test(rest);
}

/** The functions and classes that some code defines, outside any other. */
export function definedNames(text: string): string[] {
  const definitions = bareCode(text).matchAll(/^(?:async def|def|class) +([\p{L}\d_]+)/gmu);
  return Array.from(definitions, ([, name = ""]) => name);
}

/** The names that a statement writes as code: `tide(` anywhere, or `tide` between backticks. */
export function namesAsCode(statement: string): Set<string> {
  const names = statement
    .replaceAll("\\_", "_")
    .matchAll(
      /(?<![\p{L}\d_])([\p{L}_][\p{L}\d_]*)\(|(?<=`|<code>|\bclass )([\p{L}_][\p{L}\d_]*)/gu,
    );
  return new Set(Array.from(names, ([, called, quoted]) => called ?? quoted ?? ""));
}
