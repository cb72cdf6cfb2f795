import type { Knowledge } from "../../pipeline/cost.ts";
import { positionOf } from "../../pipeline/grading.ts";
import { type IndexedProgram, pick, type ProgramIndex } from "../../pipeline/program-index.ts";
import { tariffOf } from "../../pipeline/tariff.ts";
import type { CostStrategy } from "../../pipeline/types.ts";
import { groupBy } from "../../model/group-by.ts";
import { appraiser, study } from "../steps.ts";
import type { Step } from "../types.ts";

/** By what share of a level a program is put off for each construct that it brings. */
const DELAY = 0.015;

/**
 * Walks through some stages in turn, such as lessons, and through each by level. Within a level
 * the earliest programs come first, but a steep one waits for those that ease it. A program's
 * imports come just before it, if they have not come yet.
 */
export function walkByLevel(
  index: ProgramIndex,
  start: Knowledge,
  stages: readonly (readonly IndexedProgram[])[],
  strategy?: CostStrategy,
): Step[][] {
  const tariff = tariffOf(index);
  const knowledge = new Set(start);
  const waiting = new Set(stages.flat());
  const position = ({ id }: IndexedProgram): number => positionOf(index, id);

  function gentlest(candidates: Iterable<IndexedProgram>): IndexedProgram | undefined {
    let best: IndexedProgram | undefined;
    let least = Infinity;
    for (const program of candidates) {
      if (position(program) >= least) break;
      const needs = pick(tariff.concepts, tariff.needsOf(program));
      const cost = needs.reduce((sum, { name }) => sum + tariff.price(name, knowledge), 0);
      const score = position(program) + DELAY * cost;
      if (score < least) [best, least] = [program, score];
    }
    return best;
  }

  function walkLevel(programs: readonly IndexedProgram[]): Step[] {
    const left = new Set(programs.filter((program) => waiting.has(program)));
    const steps: Step[] = [];
    for (let next = gentlest(left); next; next = gentlest(left)) {
      for (const program of withImports(index, next)) {
        if (!waiting.delete(program)) continue;
        left.delete(program);
        steps.push(appraiser(index, knowledge, strategy)(program));
        study(index, program, knowledge);
      }
    }
    return steps;
  }

  return stages.map((stage) => {
    const sorted = stage.toSorted((a, b) => position(a) - position(b) || a.sloc - b.sloc);
    const levels = groupBy(sorted, (program) => Math.floor(position(program)));
    return [...levels.values()].flatMap(walkLevel);
  });
}

/** Importations include indirect ones, so a program has more of them than any that it imports. */
function withImports({ programs }: ProgramIndex, program: IndexedProgram): IndexedProgram[] {
  const imported = pick(programs, program.importations);
  return [...imported.sort((a, b) => a.importations.length - b.importations.length), program];
}
