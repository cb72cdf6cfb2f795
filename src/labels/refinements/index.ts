import type { Derivation } from "../derivations/derivation.ts";
import { stageOf } from "../derivations/stage.ts";
import type { ProgramInHand } from "../program.ts";
import { forAccumulation } from "./accumulations.ts";
import { binarySearch } from "./algorithms/binary-search.ts";
import { euclid } from "./algorithms/euclid.ts";
import { simpleSort } from "./algorithms/sorts.ts";
import { conversion, indirectBuiltin, keyFunction } from "./builtins.ts";
import { helperCall } from "./call-graph.ts";
import { refineCalls } from "./calls.ts";
import { classAttribute } from "./classes.ts";
import { turnCount, whileAccumulation } from "./counter-loops.ts";
import { fileAccess } from "./files.ts";
import { givenType } from "./given-types.ts";
import { absoluteImport, personalImport, unusedImport } from "./imports.ts";
import { inputLoop } from "./input-loops.ts";
import { keyAccess } from "./keys.ts";
import { loopExit } from "./loop-exits.ts";
import { loopSearch } from "./loop-searches.ts";
import { forEachOfExpression, nestedLoop, unpackedIteration } from "./loops.ts";
import { nestedList } from "./nested-lists.ts";
import { refineOperations } from "./operations.ts";
import { paradigm, purity } from "./purity.ts";
import { mutualRecursion, recursion, recursiveLambda } from "./recursion.ts";
import { remainderTest } from "./remainders.ts";
import { variableScope } from "./scopes.ts";
import { frequencyTable, mean } from "./statistics.ts";
import { structuralRecursion } from "./structural-recursion.ts";
import { display, unnamedNumber } from "./values.ts";
import { lineReading, stringWalk } from "./walks.ts";

/** By the prefix of their labels. Each comes after those that it reads. */
export const REFINEMENTS: ReadonlyMap<string, Derivation> = new Map([
  ["display", display],
  ["unnamed_number", unnamedNumber],
  ["given_type", givenType],
  ["nested_list", nestedList],
  ["remainder_test", remainderTest],
  ["variable_scope", variableScope],
  ["class_attribute", classAttribute],
  ["helper_call", helperCall],
  ["key_access", keyAccess],
  ["for_each_of_expression", forEachOfExpression],
  ["unpacked_iteration", unpackedIteration],
  ["nested_loop", nestedLoop],
  ["loop_exit", loopExit],
  ["accumulation", (t) => [...forAccumulation(t), ...whileAccumulation(t)]],
  ["turn_count", turnCount],
  ["loop_search", loopSearch],
  ["string_walk", stringWalk],
  ["frequency_table", frequencyTable],
  ["mean", mean],
  ["input_loop", inputLoop],
  ["indirect_builtin", indirectBuiltin],
  ["conversion", conversion],
  ["key_function", keyFunction],
  ["file_access", fileAccess],
  ["line_reading", lineReading],
  ["absolute_import", absoluteImport],
  ["unused_import", unusedImport],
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
