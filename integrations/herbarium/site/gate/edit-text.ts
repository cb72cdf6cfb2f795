import type { Program } from "../../../../src/catalogue/types.ts";
import { editFault } from "../../../../src/python/fault.ts";
import type { Block } from "../../../../src/sources/formats/document.ts";

type Edit = (text: string) => string;

/** Passes every text of a program through a function, which must keep the length of code. */
export function editText(program: Program, edit: Edit): Program {
  const { title, blocks, code, starter, files, fault } = program;
  return {
    ...program,
    title: edit(title),
    blocks: blocks.map((block) => editBlock(block, edit)),
    code: edit(code),
    starter: starter && edit(starter),
    files: files.map((file) => ({ ...file, text: edit(file.text) })),
    fault: fault && editFault(fault, edit),
  };
}

export function editBlock(block: Block, edit: Edit): Block {
  const within = block.within.map((it) => ({ ...it, title: it.title && edit(it.title) }));
  const closes = block.closes && { ...block.closes, title: edit(block.closes.title) };
  if (block.kind === "prose") return { ...block, within, closes, markdown: edit(block.markdown) };
  const lines = block.lines.map((it) => ({
    ...it,
    text: edit(it.text),
    python: it.python && edit(it.python),
  }));
  return { ...block, within, closes, lines, output: block.output && edit(block.output) };
}
