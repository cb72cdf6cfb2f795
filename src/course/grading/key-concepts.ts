import type { IndexedTaxon } from "../../pipeline/program-index.ts";
import { middleOf } from "../../taxonomy/levels.ts";
import { isWithin, parentOf } from "../../taxonomy/tree.ts";
import type { Grader } from "../../taxonomy/weights.ts";

const FEWEST = 3;
const MOST = 5;

/** Scores are in levels. A construct or a pattern tells more than a name of the same level. */
const METHOD_BONUS = 0.8;
/** What a concept gains each time that the share of the programs that have it is halved. */
const RARITY_BONUS = 0.25;
/** Beyond this, a concept is not rarer for being what the program is about. */
const MOST_HALVINGS = 4;
/** What a name loses for each better one of its family: one string method stands for the others. */
const REPEAT_PENALTY = 0.6;
/** How far below the best one a fourth or fifth concept may be. */
const MARGIN = 1.2;

/** What a program practises: of its concepts, the latest and the rarest among `total` programs. */
export function keyConceptsOf(
  concepts: readonly IndexedTaxon[],
  grade: Grader,
  total: number,
): string[] {
  const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;
  const scored = concepts
    .map(({ name, programs }) => {
      const { weight, position = middleOf("intermediate") } = grade(name);
      const isMethod = weight === "construct" || isWithin(name, "pattern");
      const halvings = Math.min(MOST_HALVINGS, Math.log2(total / programs.length));
      const score = position + RARITY_BONUS * halvings + (isMethod ? METHOD_BONUS : 0);
      return { name, score, family: weight === "name" ? parentOf(name) : name };
    })
    .sort(byScore);
  const varied = scored
    .map(({ name, score, family }, rank) => {
      const repeats = scored.slice(0, rank).filter((other) => other.family === family).length;
      return { name, score: score - REPEAT_PENALTY * repeats };
    })
    .sort(byScore);
  const least = (varied[0]?.score ?? 0) - MARGIN;
  return varied
    .slice(0, MOST)
    .filter(({ score }, rank) => rank < FEWEST || score >= least)
    .map(({ name }) => name);
}
