import type { IndexedTaxon } from "../../pipeline/program-index.ts";
import { BACKGROUND } from "../../taxonomy/default/weights.generated.ts";
import { middleOf } from "../../taxonomy/levels.ts";
import { isWithin, parentOf } from "../../taxonomy/tree.ts";
import type { Grader } from "../../taxonomy/weights.ts";

const FEWEST = 3;
const MOST = 5;

/** A score is a position, with these added to it. */
const BONUSES = {
  construct: 1,
  pattern: 0.6,
  algorithm: 2,
  background: -2,
  restatement: -2,
  /** Each time that the share of the programs that have the concept is halved. */
  halving: 0.4,
  /** For a name, for each better one of its family: one string method stands for the others. */
  repeat: -0.6,
};
/** Beyond this, a concept is no more what a program is about for being rarer. */
const MOST_HALVINGS = 3.5;
/** How far below the best one a fourth or fifth concept may be. */
const MARGIN = 1;

/** Beside the second concept of a pair, the first would only say the same again. */
const RESTATEMENTS = [
  [/^subscript\/index$/, "subscript/index/key"],
  [/^def\/subroutine(\/method|\/parameter\/arg)?$/, "def/class"],
  [/^flow\/exception\/raise\//, "flow/exception/raise"],
  [/^pattern\/.*\/into_list$/, "type/sequence/list/comprehension"],
  [/^pattern\/.*\/into_dictionary$/, "type/non_sequence/dictionary/comprehension"],
  [/^pattern\/.*\/into_set$/, "type/non_sequence/set/comprehension"],
] as const;

const MODULE = /^import\/(?:standard|third_party)\/[^/]+/;

/** What a program practises: of its concepts, the latest and the rarest among `total` programs. */
export function keyConceptsOf(
  concepts: readonly IndexedTaxon[],
  grade: Grader,
  total: number,
): string[] {
  const graded = concepts.map(({ name, programs }) => {
    const { weight, position = middleOf("intermediate") } = grade(name);
    return { name, isConstruct: weight === "construct", position, uses: programs.length };
  });
  const latest = Math.max(1, ...graded.flatMap((it) => (it.isConstruct ? it.position : [])));
  const restates = (name: string): boolean =>
    RESTATEMENTS.some(([echo, said]) => echo.test(name) && graded.some((it) => it.name === said));
  const scored = graded
    .map(({ name, isConstruct, position, uses }) => {
      const rarity = BONUSES.halving * Math.min(MOST_HALVINGS, Math.log2(total / uses));
      // A name that is later than all the program's constructs is only borrowed in passing.
      const bonus = bonusOf(name, isConstruct) + (restates(name) ? BONUSES.restatement : 0);
      const score = Math.min(position, latest) + rarity + bonus;
      return { name, score, family: isConstruct ? name : parentOf(name) };
    })
    .sort(bestFirst);
  const varied = scored
    .map(({ name, score, family }, rank) => {
      const repeats = scored.slice(0, rank).filter((other) => other.family === family).length;
      return { name, score: score + BONUSES.repeat * repeats };
    })
    .sort(bestFirst);
  const least = (varied[0]?.score ?? 0) - MARGIN;
  // Imported names are many and rare, and mostly set things up: one module stands for them all.
  const imported = varied.find(({ name }) => MODULE.test(name));
  return varied
    .filter((concept) => concept === imported || !MODULE.test(concept.name))
    .slice(0, MOST)
    .filter(({ score }, rank) => rank < FEWEST || score >= least)
    .map(({ name }) => MODULE.exec(name)?.[0] ?? name);
}

function bonusOf(name: string, isConstruct: boolean): number {
  if (BACKGROUND.has(name)) return BONUSES.background + Number(isConstruct) * BONUSES.construct;
  if (isConstruct) return BONUSES.construct;
  if (isWithin(name, "pattern/algorithm")) return BONUSES.algorithm;
  return isWithin(name, "pattern") ? BONUSES.pattern : 0;
}

function bestFirst(a: { readonly score: number }, b: { readonly score: number }): number {
  return b.score - a.score;
}
