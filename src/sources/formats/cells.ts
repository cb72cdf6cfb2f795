/** Turns the cells of a notebook, or of a script that stands for one, into a document. */
import { inScope, isInSolution } from "./blocks.ts";
import {
  NO_FRONT_MATTER,
  type Block,
  type CodeBlock,
  type CodeLine,
  type Document,
  type Part,
} from "./document.ts";
import { findFrontMatter } from "./front-matter-block.ts";
import { readFrontMatter } from "./front-matter.ts";
import { readBlocks } from "./markdown/read-blocks.ts";
import { takeQuartoOptions } from "./markdown/options.ts";
import { readAsIPython } from "./ipython.ts";

export interface Cell {
  readonly type: "code" | "markdown" | "raw";
  readonly lines: readonly CodeLine[];
  /** The line of the file where it starts. */
  readonly line: number;
  readonly tags: readonly string[];
  /** As JSON, or as it was written. */
  readonly metadata?: string | undefined;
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
  return cells.flatMap((cell, rank) => {
    const part = partOf(cell);
    const blocks = cell.type === "markdown" ? proseOf(cell) : [codeOf(cell)];
    return blocks.map((block) => ({
      ...inScope(`cell ${rank}`, block),
      parts: [part, ...(block.parts ?? [])],
    }));
  });
}

function partOf(cell: Cell): Part {
  const { type, tags, metadata } = cell;
  const kind = type === "markdown" ? "text cell" : (`${type} cell` as const);
  const { options } = takeQuartoOptions(type === "code" ? cell.lines : []);
  return { kind, tags, options, metadata, text: textOf(cell) };
}

function proseOf(cell: Cell): Block[] {
  const inFile = (line: number): number => cell.lines[line - 1]?.line ?? cell.line;
  return readBlocks(textOf(cell)).map((block) => {
    const placed = { line: inFile(block.line) };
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

function codeOf({ type, line, lines, tags, rank, language = "python", output }: Cell): CodeBlock {
  const isPython = type === "code" && /python/i.test(language);
  const block: CodeBlock = {
    kind: "code",
    line,
    within: [],
    language: isPython ? "python" : type === "raw" ? "text" : language.toLowerCase(),
    lines,
    tags,
    cell: rank,
    output,
  };
  return isPython ? readAsIPython(block) : block;
}

function textOf({ lines }: Cell): string {
  return lines.map(({ text }) => text).join("\n");
}
