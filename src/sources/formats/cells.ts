/** Turns the cells of a notebook, or of a script that stands for one, into a document. */
import {
  NO_FRONT_MATTER,
  type Block,
  type CodeBlock,
  type CodeLine,
  type Document,
} from "../document.ts";
import { isInSolution, solutionContainer } from "../documents/blocks.ts";
import { findFrontMatter } from "../front-matter-block.ts";
import { readFrontMatter } from "../front-matter.ts";
import { readBlocks } from "../markdown/read-blocks.ts";
import { asSolution, gradeCells, type GradedCell } from "./graders.ts";
import { readAsIPython } from "./ipython.ts";

export interface Cell {
  readonly type: "code" | "markdown" | "raw";
  readonly lines: readonly CodeLine[];
  /** The line of the file where it starts. */
  readonly line: number;
  readonly tags: readonly string[];
  /** Its rank in a notebook, from 1. */
  readonly rank?: number | undefined;
  /** Where it differs from that of the kernel. */
  readonly language?: string | undefined;
  readonly output?: string | undefined;
}

export function documentOfCells(file: string, cells: readonly Cell[]): Document {
  const [first, ...others] = cells;
  const opening = first && first.type !== "code" ? `${textOf(first)}\n` : "";
  const found = findFrontMatter(opening);
  if (!first || !found) return { ...NO_FRONT_MATTER, blocks: blocksOf(cells) };
  const length = opening.slice(0, found.end).split("\n").length - 1;
  const line = first.lines[found.line - 1]?.line ?? first.line;
  return {
    ...readFrontMatter(file, { ...found, line }),
    blocks: blocksOf([{ ...first, lines: first.lines.slice(length) }, ...others]),
  };
}

function blocksOf(cells: readonly Cell[]): Block[] {
  // A notebook may be saved on one line, so its containers are told apart by a count of its own.
  let offset = 0;
  return gradeCells(cells).flatMap((cell) => {
    const answer = solutionContainer(++offset);
    const blocks = cell.type === "markdown" ? proseOf(cell, offset) : [codeOf(cell)];
    offset += cell.lines.length;
    const isFolded =
      cell.hidden === "solution" ? cell.type !== "code" : cell.tags.includes("solution");
    const isHidden = cell.hidden === "always" || (cell.hidden === "solution" && isFolded);
    return blocks.map((block) => ({
      ...block,
      within: isFolded ? [answer, ...block.within] : block.within,
      isHidden: isHidden || block.isHidden,
    }));
  });
}

function proseOf(cell: Cell, offset: number): Block[] {
  const inFile = (line: number): number => cell.lines[line - 1]?.line ?? cell.line;
  return readBlocks(textOf(cell)).map((block) => {
    const within = block.within.map((it) => ({ ...it, line: offset + it.line }));
    const placed = { within, line: inFile(block.line) };
    if (block.kind === "prose") return { ...block, ...placed };
    const code = {
      ...block,
      ...placed,
      lines: block.lines.map((it) => ({ ...it, line: inFile(it.line) })),
    };
    // A fence in a text cell only illustrates, unless it is offered as the solution.
    return code.language === "python" && isInSolution(code) ? readAsIPython(code) : code;
  });
}

function codeOf({
  type,
  line,
  lines,
  tags,
  rank,
  language = "python",
  output,
  hidden,
}: GradedCell): CodeBlock {
  const isPython = type === "code" && /python/i.test(language);
  const block: CodeBlock = {
    kind: "code",
    line,
    within: [],
    language: isPython ? "python" : type === "raw" ? "text" : language.toLowerCase(),
    lines: hidden === "solution" ? asSolution(lines) : lines,
    tags,
    cell: rank,
    output,
  };
  return isPython ? readAsIPython(block) : block;
}

function textOf({ lines }: Cell): string {
  return lines.map(({ text }) => text).join("\n");
}
