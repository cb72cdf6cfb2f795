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

export function scan(source: string): Scanned {
  const defined = new Set(Array.from(source.matchAll(DEFINED_LISTING), ([, name]) => name));
  const paragraphs: { tex: string; line: number }[] = [];
  const verbatims: Verbatim[] = [];
  const marks = new RegExp(MARK);
  let [tex, start, line, from, depth] = ["", 1, 1, 0, 0];

  /** Keeps the text up to `index`, and puts something else for what follows up to `end`. */
  function replace(index: number, end: number, replacement: () => string): void {
    const kept = source.slice(from, index);
    line += countLines(kept);
    const skipped = countLines(source.slice(index, end));
    tex += kept + replacement() + `\\${STAND_INS.nothing}\n`.repeat(skipped);
    line += skipped;
    marks.lastIndex = from = end;
  }
  const setAside = (name: string, options: string, code: string): string =>
    `\\${STAND_INS.verbatim}{${verbatims.push({ type: "verbatim", name, options, code, line }) - 1}}`;

  for (let mark; (mark = marks.exec(source));) {
    const { 0: written, 1: side, 2: name = "", 3: inline, index } = mark;
    const after = index + written.length;
    if (written[0] === "%") replace(index, after, () => `\\${STAND_INS.nothing}`);
    else if (written === "{") depth += 1;
    else if (written === "}" && depth > 0) depth -= 1;
    else if (written === "}") replace(index, after, () => "");
    else if (written[0] === "\n" && depth === 0) {
      replace(after, after, () => "");
      paragraphs.push({ tex, line: start });
      [tex, start] = ["", line];
    } else if (side === "begin" && (defined.has(name) || LISTING.test(name))) {
      const options = matchAt(ARGUMENTS, source, after)?.[0] ?? "";
      const closer = `\\end{${name}}`;
      const found = source.indexOf(closer, after);
      const end = found < 0 ? source.length : found;
      const code = source.slice(after + options.length, end);
      // In a definition, it is only the first half of another environment.
      if (depth > 0 && /^\s*\}/.test(code))
        replace(index, after, () => `\\${STAND_INS.begin}{${name}}`);
      else replace(index, end + closer.length, () => setAside(name, options, code));
    } else if (/^\\(begin|end)(?![a-zA-Z])/.test(written)) {
      const standIn = written[1] === "b" ? STAND_INS.begin : STAND_INS.end;
      replace(index, after, () => `\\${standIn}${side ? `{${name}}` : ""}`);
    } else if (inline) {
      const pattern = inline.startsWith("mint") ? INLINE_OPTIONS.mint : INLINE_OPTIONS.other;
      const options = matchAt(pattern, source, after)?.[0] ?? "";
      const [whole = "", braced, , code = braced] =
        matchAt(DELIMITED, source, after + options.length) ?? [];
      const isAddress = inline === "url" || inline === "href";
      // In a definition, its text is an argument.
      if (code !== undefined && !(depth > 0 && /#\d/.test(code)))
        replace(index, after + options.length + whole.length, () =>
          isAddress ? `${written}{${setAside("verb", "", code)}}` : setAside("verb", "", code),
        );
      else if (!isAddress) replace(index, after + options.length, () => "\\texttt ");
    }
  }
  paragraphs.push({ tex: `${tex}${source.slice(from)} ${"}".repeat(depth)}`, line: start });
  return { paragraphs, verbatims };
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

const countLines = (text: string): number => text.split("\n").length - 1;
