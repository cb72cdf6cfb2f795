import type { Matcher } from "../matcher.ts";
import * as assignmentIdioms from "./assignment-idioms.ts";
import * as assignments from "./assignments.ts";
import * as calls from "./calls.ts";
import * as comprehensions from "./comprehensions.ts";
import * as conditionals from "./conditionals.ts";
import * as definitions from "./definitions.ts";
import * as exceptions from "./exceptions.ts";
import * as formulas from "./formulas.ts";
import * as imports from "./imports.ts";
import * as literals from "./literals.ts";
import * as loops from "./loops.ts";
import * as operators from "./operators.ts";
import * as subscripts from "./subscripts.ts";
import * as tree from "./tree.ts";

const FAMILIES: readonly Readonly<Record<string, Matcher>>[] = [
  assignmentIdioms,
  assignments,
  calls,
  comprehensions,
  conditionals,
  definitions,
  exceptions,
  formulas,
  imports,
  literals,
  loops,
  operators,
  subscripts,
  tree,
];

/** The export `freeCall` makes the labels `free_call`, and `for_` the labels `for`. */
function prefixOf(exportName: string): string {
  return exportName.replace(/_$/, "").replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

/** Every base feature, by the prefix of its labels. */
export const MATCHERS: ReadonlyMap<string, Matcher> = new Map(
  FAMILIES.flatMap((family) => Object.entries(family)).map(([name, matcher]) => [
    prefixOf(name),
    matcher,
  ]),
);
