/** A line of the document, less the margin of the containers around it. */
export interface Line {
  readonly text: string;
  readonly line: number;
}

const TAB_STOP = 4;

export const isBlank = (line: Line | undefined): boolean => !line || line.text.trim() === "";

/** The column where its text starts. */
export function indentOf(text: string): number {
  let column = 0;
  for (const character of text) {
    if (character === " ") column += 1;
    else if (character === "\t") column += TAB_STOP - (column % TAB_STOP);
    else break;
  }
  return column;
}

/** Takes off a margin of at most so many columns. */
export function dedent({ text, line }: Line, columns: number): Line {
  let end = 0;
  while (/[ \t]/.test(text.charAt(end)) && indentOf(text.slice(0, end)) < columns) end += 1;
  const overshoot = Math.max(0, indentOf(text.slice(0, end)) - columns);
  return { text: " ".repeat(overshoot) + text.slice(end), line };
}

/** Takes off the margin that all the lines share. */
export function dedentAll(lines: readonly Line[]): Line[] {
  const margin = lines.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line.text))),
    Infinity,
  );
  return lines.map((line) => dedent(line, margin));
}

/** The index of the first line from `start` that passes the test, or the number of lines. */
export function findLine(
  lines: readonly Line[],
  start: number,
  test: (text: string, index: number) => boolean,
): number {
  let index = start;
  while (index < lines.length && !test(lines[index]?.text ?? "", index)) index += 1;
  return Math.min(index, lines.length);
}

export function trimBlankLines(lines: readonly Line[]): Line[] {
  const first = findLine(lines, 0, (text) => text.trim() !== "");
  return lines.slice(first, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

export const joinLines = (lines: readonly Line[]): string =>
  lines.map(({ text }) => text).join("\n");
