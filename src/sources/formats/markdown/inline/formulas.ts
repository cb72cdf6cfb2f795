import type { InlineCode } from "mdast";

/** A formula found in a text, and the number of characters that it takes there. */
export interface Formula {
  readonly node: InlineCode;
  readonly length: number;
}

/** Anything up to the end of the paragraph, but another formula of that kind. */
const until = (opening: string): string => String.raw`((?:(?!${opening}|\n\n)[^$])+?)`;

const DISPLAYED = [
  String.raw`\$\$((?:\\.|[^$\x60]|\$(?!\$))+?)\$\$(?: *(?:\([\w:-]+\)|\{#[\w:-]+\})(?= *$))?`,
  // Within a line, `\[` is more likely an escaped bracket.
  String.raw`(?<=^ *)\\\[${until(String.raw`\\\[`)}\\\](?= *$)`,
  String.raw`(\\begin\{(?<name>[a-z]+\*?)\}[^$]+?\\end\{\k<name>\})`,
].map((source) => new RegExp(source, "my"));
const IN_PARENTHESES = new RegExp(String.raw`\\\(${until(String.raw`\\\(`)}\\\)`, "y");
const IN_DOLLARS = /\$((?:\\.|[^$\\\n`]|\n(?!\n))+)\$/y;
const IN_ROLE = /(?:\{math\}|\$)`([^`]+)`\$?/y;

const TEX = /[\\^_{=]/;
/** KaTeX has no labels, and the margin of a quote is no part of a formula. */
const NOT_TEX = /\\label\{[^{}]*\}|^[ \t]*>(?= |$)/gm;

/** The formula that starts at that index, as notebooks, LaTeX, GitHub or MyST write it. */
export function formulaAt(text: string, index: number): Formula | undefined {
  for (const pattern of [...DISPLAYED, IN_PARENTHESES, IN_ROLE, IN_DOLLARS]) {
    pattern.lastIndex = index;
    const [written, tex] = pattern.exec(text) ?? [];
    if (!written || !tex?.trim()) continue;
    const before = text.slice(Math.max(0, index - 3), index);
    if (pattern === IN_DOLLARS && isPrice(before, tex, text.charAt(pattern.lastIndex))) break;
    return { node: formulaNode(tex, DISPLAYED.includes(pattern)), length: written.length };
  }
  return undefined;
}

/** Pandoc's rule is that a formula hugs its dollars. Notebooks also accept `$ x + 1 $`. */
function isPrice(before: string, content: string, after: string): boolean {
  const isTex = TEX.test(content);
  if (/\d/.test(after)) return !isTex || /^\s?\d/.test(content);
  if (isTex) return false;
  const followsAmount = /(\d\s?|\b[A-Z]{1,2})$/.test(before) && /^[\s.,;)]/.test(content);
  const hasWords = /\p{L}{3,}\s/u.test(content);
  return followsAmount || /^\S.*\s$/s.test(content) || (/^\W/.test(content) && hasWords);
}

/** rehype-katex typesets the code that has these classes. */
function formulaNode(written: string, isDisplayed: boolean): InlineCode {
  const value = written
    .replace(NOT_TEX, "")
    .replace(/\{eqnarray\*?\}/g, "{aligned}")
    .trim();
  // Sphinx aligns the lines of a formula without being asked.
  const tex =
    isDisplayed && /\\\\/.test(value) && !value.includes("\\begin")
      ? `\\begin{aligned}${value}\\end{aligned}`
      : value;
  const className = [isDisplayed ? "math-display" : "math-inline"];
  return {
    type: "inlineCode",
    value,
    data: { hProperties: { className }, hChildren: [{ type: "text", value: tex }] },
  };
}
