/** What nbgrader, Otter and Jupyter Book say of a whole cell. Markers within one are read later. */
import type { CodeLine } from "../document.ts";
import { hasRemovalTag, hasSolutionMarker } from "../documents/markers.ts";
import type { Cell } from "./cells.ts";

export interface GradedCell extends Cell {
  readonly hidden: CodeLine["hidden"];
}

const BOUNDARY = /^\s*#\s*(BEGIN|END)\s+SOLUTION\s*$/i;
const HIDDEN_TEST =
  /^\s*#+\s*(hidden(\s+test)?|ignore)\s*#*\s*(\n|$)|BEGIN TEST CONFIG.*\bhidden:\s*true/is;
const CONFIGURATION =
  /^\s*(```\s*)?#?\s*((BEGIN|END) (QUESTION|TESTS|ASSIGNMENT)|ASSIGNMENT CONFIG)\b/;
const WRITTEN_SOLUTION = /^\s*\*\*SOLUTION:?\*\*/;

/**
 * What nbgrader leaves in an answer cell of the copy that students get. The words are not enough,
 * since a teacher may write the solution under them.
 */
const RELEASED = [
  /^[\s#*_]*(YOUR (CODE|ANSWER) HERE[\s#*_]*)?$/,
  /YOUR CODE HERE.*\n\s*(pass|\.\.\.)[ \t]*$/m,
  /#.*\b(your|here)\b.*\n\s*raise NotImplementedError\b/i,
];
const OTTER_STUB = /(^|[\s=])\.\.\.[ \t]*(#.*)?$/m;

/** The tag that stands for nbgrader's mark on a cell which students fill in. */
export const ANSWER = "nbgrader-answer";

export function gradeCells(cells: readonly Cell[]): GradedCell[] {
  let isInSolution = false;
  return cells.map((cell) => {
    const text = cell.lines.map((line) => line.text).join("\n");
    const boundary = cell.type === "code" ? undefined : BOUNDARY.exec(text)?.[1];
    if (boundary) {
      isInSolution = boundary.toUpperCase() === "BEGIN";
      // Without its lines, it opens no region that would swallow the stubs of the cells after it.
      return { ...cell, lines: [], hidden: "always" };
    }
    if (isRemoved(cell, text)) return { ...cell, hidden: "always" };
    const isWhole = isInSolution
      ? cell.type !== "code" || !hasSolutionMarker(text)
      : isWholeAnswer(cell.tags, text);
    return { ...cell, hidden: isWhole || WRITTEN_SOLUTION.test(text) ? "solution" : undefined };
  });
}

/** Markers say which lines of an answer are given to students. Without any, none is. */
export function isWholeAnswer(tags: readonly string[], text: string): boolean {
  return tags.includes(ANSWER) && !isReleased(tags, text) && !hasSolutionMarker(text);
}

/** The lines of a cell that is a solution from top to bottom. */
export function asSolution(lines: readonly CodeLine[]): CodeLine[] {
  return lines.map((line, i) => ({
    ...line,
    hidden: "solution",
    stub: i === 0 ? "..." : undefined,
  }));
}

function isReleased(tags: readonly string[], text: string): boolean {
  const isOtterStub = tags.includes("otter-answer-cell") && OTTER_STUB.test(text);
  return isOtterStub || RELEASED.some((sign) => sign.test(text));
}

/** Raw cells are meant for other tools. */
function isRemoved({ type, tags }: Cell, text: string): boolean {
  if (type === "raw" || hasRemovalTag(tags)) return true;
  return (type === "code" ? HIDDEN_TEST : CONFIGURATION).test(text);
}
