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

/** For each text, the last search for each mark: where it started, and what it found. */
const searches = new WeakMap<readonly Line[], Map<string, readonly [number, number]>>();

/**
 * The same for a mark that may be far away or missing, as the end of something is. It is known by
 * its name, so that many openings share one search.
 */
export function findMark(
  lines: readonly Line[],
  start: number,
  name: string,
  test = (text: string): boolean => text.includes(name),
): number {
  const known = searches.get(lines) ?? new Map<string, readonly [number, number]>();
  const [from = Infinity, found = 0] = known.get(name) ?? [];
  if (from <= start && start <= found) return found;
  const index = findLine(lines, start, test);
  searches.set(lines, known.set(name, [start, index]));
  return index;
}

export function trimBlankLines(lines: readonly Line[]): Line[] {
  const first = findLine(lines, 0, (text) => text.trim() !== "");
  return lines.slice(first, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

export const joinLines = (lines: readonly Line[]): string =>
  lines.map(({ text }) => text).join("\n");
