import type { Block, CodeBlock } from "../../sources/formats/document.ts";
import { holdsProgram, textOf } from "../../sources/formats/blocks.ts";
import { MAY_FAIL } from "../../sources/formats/ipython.ts";
import type { Sample } from "../types.ts";
import { ANY } from "./exhibits.ts";

/** The languages of a block that shows what is printed. */
export const OUTPUT_LANGUAGES = new Set("text txt plain plaintext output stdout".split(" "));

/** What a notebook has saved, or what a lesson shows under several of its blocks, end to end. */
export function cellOutputs(blocks: readonly Block[]): Sample | undefined {
  const cells = blocks.filter((block) => block.kind === "code").filter(holdsProgram);
  const shown = cells.map((cell) => outputIn(blocks[blocks.indexOf(cell) + 1]));
  const isLesson = !cells.some(({ output }) => output);
  const outputs = isLesson ? shown.map((text) => text ?? ANY) : cells.flatMap(savedOutput);
  if (outputs.filter((text) => text !== ANY).length < (isLesson ? 2 : 1)) return undefined;
  const mayRaise = cells.some(({ tags }) => tags.includes(MAY_FAIL));
  return { text: outputs.join("\n"), isCertain: true, showsValues: true, mayRaise };
}

/** Where several blocks of a program print, a sample may show what only one of them does. */
export function widenedIfPartial(samples: readonly Sample[], blocks: readonly Block[]): Sample[] {
  const isPartial = blocks.filter(holdsProgram).filter(prints).length > 1;
  return samples.map((it) =>
    isPartial && !it.code ? { ...it, text: [ANY, it.text, ANY].join("\n") } : it,
  );
}

function prints(cell: Block): boolean {
  return /^(?!def |class )[^]*\bprint\(/.test(textOf(cell));
}

function outputIn(block: Block | undefined): string | undefined {
  if (block?.kind !== "code" || !OUTPUT_LANGUAGES.has(block.language)) return undefined;
  return block.hidden || block.lines.some(({ hidden }) => hidden) ? undefined : textOf(block);
}

function savedOutput(cell: CodeBlock): string[] {
  const { output, tags, lines } = cell;
  if (tags.includes("remove-output") || tags.includes(MAY_FAIL)) return [ANY];
  // A cell that prints and has saved nothing was never run.
  if (!output) return prints(cell) ? [ANY] : [];
  const hasMagic = lines.some(({ text, python }) => /^\s*[%!]/.test(text) && python !== text);
  return [hasMagic ? ANY : output.replace(/\n$/, "")];
}
