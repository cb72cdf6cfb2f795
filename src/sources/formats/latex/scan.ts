/**
 * Does what TeX does as it takes in characters, and the parser does not: it drops comments, and
 * sets verbatim text aside. What is left has balanced braces, and is cut into paragraphs, so that
 * no slip makes the parser search the whole file.
 */

export interface Verbatim {
  readonly type: "verbatim";
  /** Its environment, or `verb` within a line. */
  readonly name: string;
  /** The arguments after its name, as they were written. */
  readonly options: string;
  readonly code: string;
  readonly line: number;
}

export interface Scanned {
  /** Each with its first line. */
  readonly paragraphs: readonly { readonly tex: string; readonly line: number }[];
  readonly verbatims: readonly Verbatim[];
}

/** The commands that stand for verbatim text, for `\begin` and `\end`, and for a comment's line end. */
export const STAND_INS = {
  verbatim: "SetAside",
  begin: "Begin",
  end: "End",
  nothing: "relax",
} as const;

const LISTING =
  /^(b|l|semi)?verbatim|^(lstlisting|minted|alltt|comment|filecontents|tcblisting|listing[a-z]+)|^(i?python|py)(3|tex|code|block|verbatim|console|listing|con)?\*?$|^(code|console|sourcecode|codeblock)$/i;
const DEFINED_LISTING =
  /\\(?:lstnewenvironment|DefineVerbatimEnvironment|newtcblisting|newminted(?=\[))\s*[{[](\w+)/g;
const MARK =
  /%.*|[{}]|\n[ \t]*(?=\n)|\\(begin|end)\s*\{([^{}\n]*)\}|\\(verb|lstinline|mintinline|mint|pyth|pyv|pythoninline|url|href|path)(?![a-zA-Z])|\\(?:[a-zA-Z]+|[^\n])/g;
const ARGUMENTS = /[ \t]*(\[(?:[^[\]{}]|\{[^{}]*\})*\])?(?:[ \t]*\{[^{}\n]*\})*/y;
const INLINE_OPTIONS = { mint: /(\[[^\]\n]*\])?\{\w*\}/y, other: /\*?(\[[^\]\n]*\])?/y };
const DELIMITED = /\{((?:[^{}\n]|\{[^{}\n]*\})*)\}|([^\s{a-zA-Z\\}#])(.*?)\2/y;

/** What stands for the text from a mark up to `end`. */
interface Change {
  readonly end: number;
  /** It comes before the stand-in of its verbatim text, if it has any. */
  readonly tex: string;
  readonly verbatim?: Pick<Verbatim, "name" | "options" | "code">;
}

export function scan(source: string): Scanned {
  const defined = new Set(Array.from(source.matchAll(DEFINED_LISTING), ([, name]) => name));
  const paragraphs: { tex: string; line: number }[] = [];
  const verbatims: Verbatim[] = [];
  const marks = new RegExp(MARK);
  let [tex, start, line, from, depth] = ["", 1, 1, 0, 0];

  function apply(index: number, { end, verbatim, ...change }: Change): void {
    const kept = source.slice(from, index);
    line += countLines(kept);
    const rank = verbatim && verbatims.push({ type: "verbatim", ...verbatim, line }) - 1;
    const skipped = countLines(source.slice(index, end));
    tex += kept + change.tex + (verbatim ? `\\${STAND_INS.verbatim}{${rank}}` : "");
    tex += `\\${STAND_INS.nothing}\n`.repeat(skipped);
    line += skipped;
    marks.lastIndex = from = end;
  }

  for (let mark; (mark = marks.exec(source));) {
    const { 0: written, index } = mark;
    const change = changeAt(mark, depth, defined);
    if (change) apply(index, change);
    else if (written === "{") depth += 1;
    else if (written === "}") depth -= 1;
    else if (written[0] === "\n" && depth === 0) {
      apply(marks.lastIndex, { end: marks.lastIndex, tex: "" });
      paragraphs.push({ tex, line: start });
      [tex, start] = ["", line];
    }
  }
  paragraphs.push({ tex: `${tex}${source.slice(from)} ${"}".repeat(depth)}`, line: start });
  return { paragraphs, verbatims };
}

function changeAt(
  mark: RegExpExecArray,
  depth: number,
  listings: ReadonlySet<string | undefined>,
): Change | undefined {
  const { 0: written, 1: side, 2: name = "", 3: inline, index, input: source } = mark;
  const end = index + written.length;
  if (written[0] === "%") return { end, tex: `\\${STAND_INS.nothing}` };
  if (written === "}") return depth === 0 ? { end, tex: "" } : undefined;
  if (inline) return inlineAt(source, end, inline, depth);
  if (!/^\\(begin|end)(?![a-zA-Z])/.test(written)) return undefined;
  const isListing = side === "begin" && (listings.has(name) || LISTING.test(name));
  const standIn = written[1] === "b" ? STAND_INS.begin : STAND_INS.end;
  const listing = isListing ? listingAt(source, end, name, depth) : undefined;
  return listing ?? { end, tex: `\\${standIn}${side ? `{${name}}` : ""}` };
}

function listingAt(source: string, start: number, name: string, depth: number): Change | undefined {
  const options = matchAt(ARGUMENTS, source, start)?.[0] ?? "";
  // In a definition, it is only the first half of another environment.
  if (depth > 0 && matchAt(/\s*\}/y, source, start + options.length)) return undefined;
  const closer = `\\end{${name}}`;
  const found = source.indexOf(closer, start);
  const end = found < 0 ? source.length : found;
  const code = source.slice(start + options.length, end);
  return { end: end + closer.length, tex: "", verbatim: { name, options, code } };
}

function inlineAt(source: string, start: number, name: string, depth: number): Change | undefined {
  const pattern = name.startsWith("mint") ? INLINE_OPTIONS.mint : INLINE_OPTIONS.other;
  const end = start + (matchAt(pattern, source, start)?.[0].length ?? 0);
  const [whole = "", braced, , code = braced] = matchAt(DELIMITED, source, end) ?? [];
  const isAddress = name === "url" || name === "href";
  // In a definition, its text is an argument.
  if (code === undefined || (depth > 0 && /#\d/.test(code)))
    return isAddress ? undefined : { end, tex: "\\texttt " };
  const verbatim = { name: "verb", options: "", code };
  return { end: end + whole.length, tex: isAddress ? `\\${name}` : "", verbatim };
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

const countLines = (text: string): number => text.split("\n").length - 1;
