import type { Derivation } from "../derivations/derivation.ts";
import { stageOf } from "../derivations/stage.ts";
import type { ProgramInHand } from "../program.ts";
import { accumulation } from "./accumulations.ts";
import { binarySearch } from "./algorithms/binary-search.ts";
import { euclid } from "./algorithms/euclid.ts";
import { simpleSort } from "./algorithms/sorts.ts";
import { conversion, indirectBuiltin, keyFunction } from "./builtins.ts";
import { refineCalls } from "./calls.ts";
import { fileAccess } from "./files.ts";
import { absoluteImport, personalImport } from "./imports.ts";
import { inputLoop } from "./input-loops.ts";
import { keyAccess } from "./keys.ts";
import { forEachOfExpression, unpackedIteration } from "./loops.ts";
import { refineOperations } from "./operations.ts";
import { paradigm, purity } from "./purity.ts";
import { mutualRecursion, recursion, recursiveLambda } from "./recursion.ts";
import { structuralRecursion } from "./structural-recursion.ts";
import { display, unnamedNumber } from "./values.ts";

/** By the prefix of their labels. Each comes after those that it reads. */
export const REFINEMENTS: ReadonlyMap<string, Derivation> = new Map([
  ["display", display],
  ["unnamed_number", unnamedNumber],
  ["key_access", keyAccess],
  ["for_each_of_expression", forEachOfExpression],
  ["unpacked_iteration", unpackedIteration],
  ["accumulation", accumulation],
  ["input_loop", inputLoop],
  ["indirect_builtin", indirectBuiltin],
  ["conversion", conversion],
  ["key_function", keyFunction],
  ["file_access", fileAccess],
  ["absolute_import", absoluteImport],
  ["personal_import", personalImport],
  ["purity", purity],
  ["paradigm", paradigm],
  ["recursion", recursion],
  ["mutual_recursion", mutualRecursion],
  ["structural_recursion", structuralRecursion],
  ["recursive_lambda", recursiveLambda],
  ["binary_search", binarySearch],
  ["euclid", euclid],
  ["simple_sort", simpleSort],
]);

const runRefinements = stageOf(REFINEMENTS);

/**
 * Adds the labels that only the default taxonomy maps, in place of Paroxython's or beside them.
 * Working from the labels, not from the tree, is what leaves hints the last word.
 */
export function refineLabels(program: ProgramInHand): void {
  refineCalls(program.store);
  refineOperations(program.store);
  runRefinements(program);
}
