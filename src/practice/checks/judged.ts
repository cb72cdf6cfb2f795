/** Tells whether a published solution can judge answers, and on which terms. */
import { lastName } from "../../labels/names.ts";
import { subtree } from "../../labels/syntax.ts";
import type { Module } from "../../python/ast.ts";
import type { PythonParser } from "../../python/types.ts";
import { holdsProgram, textOf } from "../../sources/formats/blocks.ts";
import type { Block } from "../../sources/formats/document.ts";
import { calledName, definitionsOf, namesBoundBy, namesReadBy } from "./names.ts";

/** Fewer words name a program, and ask for nothing. */
const SHORTEST_STATEMENT = 4;

const OUTPUT = new Set(["print", "pprint", "write", "writelines", "writerow", "writerows"]);

export function isStatement(prose: string): boolean {
  const words = new Intl.Segmenter(undefined, { granularity: "word" }).segment(prose.slice(0, 200));
  return [...words].filter(({ isWordLike }) => isWordLike).length >= SHORTEST_STATEMENT;
}

/** Whether a solution of which the statement names nothing has results to compare. */
export function hasResults(
  solution: Module,
  blocks: readonly Block[],
  parser: PythonParser,
): boolean {
  const takesArguments = definitionsOf(solution).some(
    (it) => it.type === "FunctionDef" && it.args.args.length > 0,
  );
  const readsCommand = subtree(solution).some((it) =>
    /^(argv|parse_args)$/.test(lastName(it) ?? ""),
  );
  return (
    (prints(solution) || takesArguments) && !readsCommand && !isSeveralPrograms(blocks, parser)
  );
}

function prints(code: Module): boolean {
  return subtree(code).some((node) => OUTPUT.has(calledName(node) ?? ""));
}

/** The snippets of a lesson, or other ways to do the same, which no answer would print end to end. */
function isSeveralPrograms(blocks: readonly Block[], parser: PythonParser): boolean {
  const earlier = new Set<string>();
  let hasPrinted = false;
  for (const block of blocks.filter(holdsProgram)) {
    const { module } = parser.parse(textOf(block));
    const own = module.body.flatMap(namesBoundBy);
    const goesOn = namesReadBy(module).some((it) => earlier.has(it) && !own.includes(it));
    if (hasPrinted && prints(module) && !goesOn) return true;
    hasPrinted ||= prints(module);
    for (const name of own) earlier.add(name);
  }
  return false;
}
