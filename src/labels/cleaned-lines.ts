/** The way from the lines of a text to those of its cleaned source. */
export interface CleanedLines {
  readonly count: number;
  readonly isKept: (line: number) => boolean;
  /** The cleaned line that a line became or, if it was removed, the one before. At least 1. */
  readonly atOrBefore: (line: number) => number;
  readonly atOrAfter: (line: number) => number;
}

export function invertLineMap(lineMap: readonly number[]): CleanedLines {
  const count = Math.max(lineMap.length, 1);
  const keptUpTo = new Int32Array((lineMap.at(-1) ?? 0) + 1);
  lineMap.forEach((line, index) => keptUpTo.fill(index + 1, line, lineMap[index + 1]));

  const kept = (line: number): number => keptUpTo[line] ?? lineMap.length;
  return {
    count,
    isKept: (line) => lineMap[kept(line) - 1] === line,
    atOrBefore: (line) => Math.max(kept(line), 1),
    atOrAfter: (line) => Math.min(kept(line - 1) + 1, count),
  };
}
