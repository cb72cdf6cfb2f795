/** Joins the code blocks of an exercise into its program. */
import type { Problem, Warn } from "../../../model/problem.ts";
import type { SyntaxFault } from "../../../python/fault.ts";
import type { Block, CodeBlock } from "../../formats/document.ts";
import { MAY_FAIL, NEVER_RUN } from "../../formats/ipython.ts";
import { locate } from "../locate.ts";
import type { Exercise, ProgramLine } from "../types.ts";
import { textOf } from "../../formats/blocks.ts";

export type FindFault = (code: string) => SyntaxFault | undefined;

/** A cell that is never run is often a template, as one that must fail is an error. */
const EXCUSES = new Set([MAY_FAIL, NEVER_RUN]);

/** IPython runs each cell by itself, so it takes what a script could not have there. */
const CELL_ONLY = /^from __future__ import .*|(?<=^([\w, ]+= *)?)await +/;

export function isPython(block: Block): block is CodeBlock {
  return block.kind === "code" && block.lines.some(({ python }) => python?.trim());
}

interface Joined {
  readonly program: Pick<Exercise, "code" | "lines" | "blocks">;
  /** One for each block that is left out, with a line of the file. */
  readonly faults: readonly Problem[];
}

/**
 * Makes a program of `code`, which are some of the blocks `shown`. A faulty block costs only itself.
 * If all are, the program `mayBeInvalid`, which says more than that it is empty.
 */
export function joinBlocks(
  shown: readonly Block[],
  code: readonly CodeBlock[],
  { findFault, mayBeInvalid = false }: { findFault: FindFault; mayBeInvalid?: boolean },
): Joined {
  const faults: Problem[] = [];
  const sound = soundBlocks(code, findFault, (problem) => faults.push(problem));
  const isInvalid = mayBeInvalid && sound.length === 0;
  const lines = linesOf(isInvalid ? code.filter((block) => !isExcused(block)) : sound);
  const program = { code: codeOf(lines), lines, blocks: numberLines(shown, lines) };
  return { program, faults: isInvalid ? [] : faults };
}

function isExcused({ tags }: CodeBlock): boolean {
  return tags.some((tag) => EXCUSES.has(tag));
}

/** A blank line parts each block from the one before. */
function linesOf(blocks: readonly CodeBlock[]): ProgramLine[] {
  return blocks.flatMap((block, rank) => {
    const all = block.lines.flatMap((source, index): ProgramLine[] => {
      if (source.python === undefined) return [];
      const place = block.cell === undefined ? undefined : `cell ${block.cell}, line ${index + 1}`;
      const text = block.cell === undefined ? source.python : source.python.replace(CELL_ONLY, "");
      return [{ text, line: source.line, place, source }];
    });
    const lines =
      block.cell === undefined ? all : all.slice(all.findIndex(({ text }) => text.trim()));
    return rank === 0 ? lines : [{ text: "", line: block.line }, ...lines];
  });
}

function codeOf(lines: readonly ProgramLine[]): string {
  return lines.map(({ text }) => `${text}\n`).join("");
}

/** The blocks that make a valid program. Each of the others gets a warning, unless it may fail. */
function soundBlocks(blocks: readonly CodeBlock[], findFault: FindFault, warn: Warn): CodeBlock[] {
  // Fences may be valid only together, as when a class is shown one method at a time.
  if (!blocks.some(leavesStringOpen) && !findFault(codeOf(linesOf(blocks)))) return [...blocks];
  const sound: CodeBlock[] = [];
  let open: CodeBlock[] = [];
  for (const block of blocks) {
    const faultOf = (group: readonly CodeBlock[]): SyntaxFault | undefined =>
      findFault(codeOf(linesOf(group)));
    const fault = faultOf([block]);
    if (!fault) sound.push(...(open = [block]));
    else if (open.length > 0 && !faultOf([...open, block])) {
      open.push(block);
      sound.push(block);
    } else if (!isExcused(block)) {
      const hint = `${fault.hint ?? ""} If it is meant to fail, tag it "${MAY_FAIL}".`.trim();
      warn(locate({ line: fault.line, message: fault.message, hint }, linesOf([block])));
    }
  }
  return sound;
}

/** Two such blocks would make a valid string of all those between them. */
function leavesStringOpen(block: CodeBlock): boolean {
  return textOf(block).split(/"""|'''/).length % 2 === 0;
}

/** Writes in the blocks which line of the program each of their lines is. */
function numberLines(blocks: readonly Block[], lines: readonly ProgramLine[]): Block[] {
  const numbers = new Map(lines.map(({ source }, index) => [source, index + 1]));
  return blocks.map((block) => {
    if (block.kind === "prose") return block;
    return { ...block, lines: block.lines.map((line) => ({ ...line, number: numbers.get(line) })) };
  });
}
