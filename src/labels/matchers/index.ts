import type { Matcher } from "../matcher.ts";
import * as annotations from "./annotations.ts";
import * as assignmentIdioms from "./assignment-idioms.ts";
import * as assignments from "./assignments.ts";
import * as calls from "./calls.ts";
import * as classes from "./classes.ts";
import * as comprehensionPatterns from "./comprehension-patterns.ts";
import * as comprehensions from "./comprehensions.ts";
import * as conditionals from "./conditionals.ts";
import * as definitions from "./definitions.ts";
import * as exceptions from "./exceptions.ts";
import * as flags from "./flags.ts";
import * as formatting from "./formatting.ts";
import * as formulas from "./formulas.ts";
import * as imports from "./imports.ts";
import * as literals from "./literals.ts";
import * as loops from "./loops.ts";
import * as operators from "./operators.ts";
import * as patternMatching from "./pattern-matching.ts";
import * as recursion from "./recursion.ts";
import * as roundaboutIdioms from "./roundabout-idioms.ts";
import * as statements from "./statements.ts";
import * as subscripts from "./subscripts.ts";
import * as tree from "./tree.ts";
import * as unpacking from "./unpacking.ts";

const FAMILIES: readonly Readonly<Record<string, Matcher>>[] = [
  annotations,
  assignmentIdioms,
  assignments,
  calls,
  classes,
  comprehensionPatterns,
  comprehensions,
  conditionals,
  definitions,
  exceptions,
  flags,
  formatting,
  formulas,
  imports,
  literals,
  loops,
  operators,
  patternMatching,
  recursion,
  roundaboutIdioms,
  statements,
  subscripts,
  tree,
  unpacking,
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
