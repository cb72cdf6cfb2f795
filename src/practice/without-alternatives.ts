import type { Program } from "../catalogue/types.ts";
import type { PythonParser } from "../python/types.ts";
import { holdsProgram, textOf } from "../sources/formats/blocks.ts";
import { namesBoundBy, namesIn, namesReadBy } from "./checks/names.ts";

/**
 * A document may give several solutions, which are tagged as one program. Where every block asks
 * for input and needs nothing of the others, the first that is Python is the one to run.
 */
export function withoutAlternatives(program: Program, parser: PythonParser): Program {
  const blocks = program.blocks.filter((it) => it.kind === "code").filter(holdsProgram);
  const parsed = blocks.map((block) => parser.parse(textOf(block)));
  const valid = parsed.filter(({ fault }) => !fault).map(({ module }) => module);
  const defined = new Set(valid.flatMap(({ body }) => body.flatMap(namesBoundBy)));
  const standsAlone = valid.map((module) => {
    const own = new Set(module.body.flatMap(namesBoundBy));
    const names = namesIn(module);
    const needsOthers = namesReadBy(module).some((it) => defined.has(it) && !own.has(it));
    return names.includes("input") && names.includes("print") && !needsOthers;
  });
  if (valid.length < 2 || standsAlone.includes(false)) return program;

  const first = blocks[parsed.findIndex(({ fault }) => !fault)];
  const code = program.code.split("\n");
  const kept = program.blocks.filter((block) => {
    if (block.kind !== "code" || block === first || !blocks.includes(block)) return true;
    // Blank lines keep the numbers of the others.
    for (const { number } of block.lines) if (number !== undefined) code[number - 1] = "";
    return false;
  });
  return { ...program, code: code.join("\n"), blocks: kept };
}
