import { codePiece } from "../code.ts";
import { dedentAll, findLine, joinLines, type Line } from "../lines.ts";
import { enclose, type Reader } from "../pieces.ts";
import { namesExercise } from "../../../lexicon/headings.ts";

const CALL = /\{\{\s*(\w+)\(([^{}]*)\)\s*\}\}/g;
/** A call whose last argument is a text in quotes, which starts on the next line. */
const WRAPPER = /^\s*\{\{\s*\w+\(([^"()]*)("""|")[ \t]*(?=\n)/;
/** In lines. */
const LONGEST_CALL = 5;
const STATEMENT = /^\s*(\{%.*%\}|\{\{\s*\w+(\(.*\))?\s*\}\}|\{#.*#\}|\{\{<.*>\}\}|-+8<-+ .*)\s*$/;
const NEVER = /^\s*\{%-?\s*(if\s+false|comment)\s*-?%\}\s*$/i;

const HIGHLIGHT = /^\s*\{%-?\s*highlight\s+([\w+#-]+).*?%\}(.*)$/;
const END_HIGHLIGHT = /\{%-?\s*endhighlight\b.*/;

/** Jekyll's own fence: `{% highlight python %}`. */
export const readHighlight: Reader = ({ lines, at, text, line }) => {
  const [, language, rest = ""] = HIGHLIGHT.exec(text) ?? [];
  if (!language) return undefined;
  const end = findLine(lines, at, (it) => END_HIGHLIGHT.test(it)) + 1;
  const body = [{ text: rest, line }, ...lines.slice(at + 1, end)].map((it) => ({
    ...it,
    text: it.text.replace(END_HIGHLIGHT, ""),
  }));
  return { end, pieces: [codePiece(line, dedentAll(body), language)] };
};

/** Expands `{{ exercise() }}` and its like as MkDocs courses define them: the word and a count. */
export function numberExercises(lines: readonly Line[]): Line[] {
  let count = 0;
  function expand(call: string, name: string, parameters: string): string {
    if (/^(init|reset)/.test(name)) count = Number.parseInt(parameters) || 0;
    if (!namesExercise(name)) return call;
    count += 1;
    const title = /"(.+)"/.exec(parameters)?.[1];
    return `${name.charAt(0).toUpperCase()}${name.slice(1)} ${count}${title ? `: ${title}` : ""}`;
  }
  // What Jinja comments out is not counted.
  let isCommented = false;
  return lines.map(({ text, line }) => {
    isCommented = !text.includes("#}") && (isCommented || /^\s*\{#(\s|$)/.test(text));
    return { text: isCommented ? text : text.replace(CALL, expand), line };
  });
}

/**
 * The templates of MkDocs, Jekyll and Quarto cannot be run here, so they are left out. The text
 * that one wraps is kept, and is hidden if it is switched off: `{{ answer(False, """…""") }}`.
 */
export const readMacro: Reader = ({ lines, at, text, read }) => {
  if (NEVER.test(text)) {
    const closing = findLine(lines, at + 1, (it) => /\{%-?\s*(else|endif|endcomment)\b/.test(it));
    const content = read(lines.slice(at + 1, closing));
    return { end: closing + 1, pieces: enclose({ name: "", isSwitchedOff: true }, content) };
  }
  if (STATEMENT.test(text)) return { end: at + 1, pieces: [] };
  if (!text.trimStart().startsWith("{{")) return undefined;
  const [call, switches = "", quotes = ""] =
    WRAPPER.exec(joinLines(lines.slice(at, at + LONGEST_CALL))) ?? [];
  if (!call) return undefined;

  const start = at + call.split("\n").length;
  const isEnd = (index: number): boolean =>
    /^\s*"+\s*\)\s*\}\}/.test(joinLines(lines.slice(index, index + LONGEST_CALL)));
  const closing = findLine(lines, start, (it, index) => it.includes(quotes) && isEnd(index));
  const body = lines
    .slice(start, closing)
    .map((it) => ({ ...it, text: it.text.replace(/\\(["'\\])/g, "$1") }));
  const box = { name: "", isSwitchedOff: /\bfalse\b/i.test(switches) };
  return {
    end: findLine(lines, closing, (it) => it.includes("}}")) + 1,
    pieces: enclose(box, read(dedentAll(body))),
  };
};
