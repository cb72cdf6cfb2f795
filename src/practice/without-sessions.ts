import type { Program } from "../catalogue/types.ts";
import type { Block } from "../sources/formats/document.ts";
import { holdsProgram, textOf } from "../sources/formats/blocks.ts";
import { wordsIn } from "./checks/names.ts";

const SESSION = /^\s*>>> /;
const DEFINED = /(?<=^(?:def|class) +)\w+/gm;

/**
 * In a document, a `python` fence of `>>>` lines is tagged with the program. If it tries what
 * another block defines, it is an example to check, and no part of the solution to run.
 */
export function withoutSessions(program: Program): Program {
  const own = program.blocks.filter(holdsProgram);
  const defined = own.flatMap((block) => textOf(block).match(DEFINED) ?? []);
  const isExample = (block: Block): boolean =>
    SESSION.test(textOf(block)) && wordsIn(textOf(block)).some((word) => defined.includes(word));

  const code = program.code.split("\n");
  const blocks = program.blocks.map((block) => {
    if (block.kind !== "code" || !own.includes(block) || !isExample(block)) return block;
    // Blank lines keep the numbers of the others.
    for (const { number } of block.lines) if (number !== undefined) code[number - 1] = "";
    return { ...block, lines: block.lines.map((line) => ({ ...line, number: undefined })) };
  });
  return { ...program, code: code.join("\n"), blocks };
}
