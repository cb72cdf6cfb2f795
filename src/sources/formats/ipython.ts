import type { CodeBlock } from "./document.ts";
import { withoutMagics } from "./magics.ts";

/** Cell magics whose body is in another language. Under any other, it may well be Python. */
const OTHER_LANGUAGE =
  /^(!|bash|sh|sx|system|shell|cmd|powershell|script|html|svg|latex|markdown|javascript|js|sql|r|ruby|perl|julia|octave|cython|fortran)$/i;
const WRITES_FILE = /^(writefile|file)$/;
const MEASURES = /^(time|timeit|capture|prun|debug|python3?|tutor)$/;

const CELL_MAGIC = /^\s*%%(\w+|!)(.*)/;
const PROMPT = /^(?:>>>|In ?\[[\d ]*\]:)(?: |$)/;
const CONTINUATION = /^(?:\.\.\.|\s*\.\.\.+:)(?: |$)/;

/** The tag of a cell whose fault is no surprise, and so gets no warning. */
export const MAY_FAIL = "raises-exception";
/** The tag of a cell that is only shown, as a template is. */
export const NEVER_RUN = "skip-execution";

/**
 * Says what Python runs of each line of a cell, as IPython would. A fence that goes on with the
 * body of the one before keeps its indentation.
 */
export function readAsIPython(block: CodeBlock, { keepsIndent = false } = {}): CodeBlock {
  const written = block.lines.map(({ text }) => text);
  const [, magic, rest = ""] = CELL_MAGIC.exec(written.find((it) => it.trim()) ?? "") ?? [];
  if (magic && OTHER_LANGUAGE.test(magic)) return { ...block, language: magic.toLowerCase() };
  if (magic && WRITES_FILE.test(magic) && !/\.py\W*$/i.test(rest))
    return { ...block, language: "text" };

  const typed = withoutPrompts(keepsIndent ? written : dedent(written));
  const python = withoutMagics(typed.map((text) => text ?? ""));
  const isDoubtful = magic !== undefined && !MEASURES.test(magic) && !WRITES_FILE.test(magic);
  return {
    ...block,
    tags: isDoubtful ? [...block.tags, MAY_FAIL] : block.tags,
    lines: block.lines.map((line, i) => ({
      ...line,
      python: typed[i] === undefined ? undefined : python[i],
    })),
  };
}

/** The first line of code sets the margin. */
function dedent(lines: readonly string[]): string[] {
  const margin = /^\s*/.exec(lines.find(isCode) ?? "")?.[0] ?? "";
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line));
}

/** In a pasted session, a line without a prompt is output, unless it goes on with a statement. */
function withoutPrompts(lines: readonly string[]): (string | undefined)[] {
  const first = lines.findIndex((line) => PROMPT.test(line));
  const before = lines.slice(0, first);
  const isInString = before.join("\n").split(/"""|'''/).length % 2 === 0;
  if (first < 0 || isInString) return [...lines];

  let isOpen = false;
  const session = lines.slice(first).map((line) => {
    const prompt = PROMPT.exec(line) ?? CONTINUATION.exec(line);
    if (!prompt) {
      isOpen &&= /^(\s+\S|[)\]}])/.test(line);
      return isOpen || /^\s*(#|$)/.test(line) ? line : undefined;
    }
    const typed = line.slice(prompt[0].length);
    // Python's own shell prints no prompt before an ellipsis that stands for more output.
    if (!PROMPT.test(line) && !isOpen && typed.trim() === "") return undefined;
    isOpen = !PROMPT.test(line) || /[:([{,\\]\s*(#.*)?$/.test(typed);
    return typed;
  });
  return [...before, ...session];
}

function isCode(line: string): boolean {
  return /^\s*[^\s#]/.test(line);
}
