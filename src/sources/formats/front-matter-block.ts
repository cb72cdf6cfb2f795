/** Finds the front matter of a Markdown text, without the cost of loading a YAML parser. */

const BLOCK = /^(\s*---[ \t]*\n)((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

/** Front matter that is never closed still says what its author meant, up to a blank line. */
const UNCLOSED_BLOCK = /^(\s*---[ \t]*\n)((?:[\w"']+[ \t]*:.*\n)(?:.+\n)*)/;

export interface FrontMatterBlock {
  readonly yaml: string;
  /** The line of the file where `yaml` starts. */
  readonly line: number;
  readonly isClosed: boolean;
  /** The offset of the text after it. */
  readonly end: number;
}

export function findFrontMatter(text: string): FrontMatterBlock | undefined {
  const closed = BLOCK.exec(text);
  const [whole, opening = "", yaml = ""] = closed ?? UNCLOSED_BLOCK.exec(text) ?? [];
  if (whole === undefined) return undefined;
  return { yaml, line: opening.split("\n").length, isClosed: closed !== null, end: whole.length };
}

/** Whether a Markdown file is an exercise. */
export function hasTitle(text: string): boolean {
  const yaml = findFrontMatter(text)?.yaml ?? "";
  const indent = /^[ \t]*(?=[^\s#])/m.exec(yaml)?.[0] ?? "";
  return new RegExp(`^${indent}(\\{\\s*)?["']?title["']?[ \\t]*:`, "im").test(yaml);
}
