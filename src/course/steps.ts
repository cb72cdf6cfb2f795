import { isMeta, type Knowledge, taxonCost } from "../pipeline/cost.ts";
import { type IndexedProgram, pick, type ProgramIndex } from "../pipeline/program-index.ts";
import type { CostStrategy } from "../pipeline/types.ts";
import { lineage } from "../taxonomy/tree.ts";
import type { Standing, Step } from "./types.ts";

/** Prices programs against one knowledge, as a pipeline would. */
export function appraiser(
  index: ProgramIndex,
  knowledge: Knowledge,
  strategy: CostStrategy = "zeno",
): (program: IndexedProgram) => Step {
  const costs = new Map<number, number>();
  const costOf = (id: number): number => {
    const cost = costs.get(id) ?? taxonCost(index.taxa[id]?.name ?? "", knowledge, strategy);
    costs.set(id, cost);
    return cost;
  };
  return (program) => {
    const ids = [...program.taxa, ...program.importedTaxa].filter((id) => costOf(id) > 0);
    const missing = pick(index.taxa, ids).sort(
      (a, b) => costOf(b.id) - costOf(a.id) || a.programs.length - b.programs.length || a.id - b.id,
    );
    return { program, cost: ids.reduce((sum, id) => sum + costOf(id), 0), missing };
  };
}

/** Prices each program of a sequence, once those before it are imparted. */
export function walk(
  index: ProgramIndex,
  start: Knowledge,
  programs: readonly IndexedProgram[],
  strategy: CostStrategy = "zeno",
): Step[] {
  const knowledge = new Set(start);
  return programs.map((program) => {
    const step = appraiser(index, knowledge, strategy)(program);
    const learned = step.missing.filter(({ id }) => program.taxa.includes(id));
    for (const taxon of learned.flatMap(({ name }) => lineage(name))) knowledge.add(taxon);
    return step;
  });
}

/** The exercises that have not been seen, cheapest first, then shortest. */
export function unseenSteps(
  index: ProgramIndex,
  { knowledge, seen }: Standing,
  programs: readonly IndexedProgram[] = index.programs,
): Step[] {
  return programs
    .filter((program) => !seen.has(program.id) && isExercise(index, program))
    .map(appraiser(index, knowledge))
    .sort((a, b) => a.cost - b.cost || a.program.sloc - b.program.sloc);
}

/** A program in which no concept was found costs nothing, but is not worth proposing. */
export function isExercise({ taxa }: ProgramIndex, program: IndexedProgram): boolean {
  return program.valid && program.taxa.some((id) => !isMeta(taxa[id]?.name ?? ""));
}

/** How uneven a path is: one step of cost 2 weighs twice as much as two steps of cost 1. */
export function squaredCost(steps: readonly { readonly cost: number }[]): number {
  return steps.reduce((sum, { cost }) => sum + cost * cost, 0);
}
