import { isMeta, type Knowledge, learnInPlace } from "../pipeline/cost.ts";
import {
  type IndexedProgram,
  type IndexedTaxon,
  pick,
  type ProgramIndex,
} from "../pipeline/program-index.ts";
import { dearestFirst, tariffOf } from "../pipeline/tariff.ts";
import type { CostStrategy } from "../pipeline/types.ts";
import type { Standing, Step } from "./types.ts";

/** Prices programs against one knowledge, as a pipeline would. */
export function appraiser(
  index: ProgramIndex,
  knowledge: Knowledge,
  strategy?: CostStrategy,
): (program: IndexedProgram) => Step {
  const tariff = tariffOf(index, strategy);
  const costs = new Map<number, number>();
  const costOf = (id: number): number => {
    const cost = costs.get(id) ?? tariff.price(tariff.concepts[id]?.name ?? "", knowledge);
    costs.set(id, cost);
    return cost;
  };
  const total = (some: readonly IndexedTaxon[]): number =>
    some.reduce((sum, { id }) => sum + costOf(id), 0);
  return (program) => {
    const missing = dearestFirst(tariff, tariff.needsOf(program), costOf);
    const untaught = missing.filter(({ name }) => tariff.isConstruct(name));
    return { program, cost: total(missing), missing, untaught, untaughtCost: total(untaught) };
  };
}

/** Prices each program of a sequence, once those before it are imparted. */
export function walk(
  index: ProgramIndex,
  start: Knowledge,
  programs: readonly IndexedProgram[],
  strategy?: CostStrategy,
): Step[] {
  const knowledge = new Set(start);
  return programs.map((program) => {
    const step = appraiser(index, knowledge, strategy)(program);
    study(index, program, knowledge);
    return step;
  });
}

/** Adds what a program teaches to a knowledge, in place, as a long walk cannot afford copies. */
export function study(index: ProgramIndex, program: IndexedProgram, knowledge: Set<string>): void {
  for (const { name } of pick(index.taxa, program.taxa)) learnInPlace(knowledge, name);
}

/** The exercises that have not been seen, cheapest first, then shortest. */
export function unseenSteps(
  index: ProgramIndex,
  { knowledge, seen }: Standing,
  programs: readonly IndexedProgram[] = index.programs,
  strategy?: CostStrategy,
): Step[] {
  return programs
    .filter((program) => !seen.has(program.id) && isExercise(index, program))
    .map(appraiser(index, knowledge, strategy))
    .sort((a, b) => a.cost - b.cost || a.program.sloc - b.program.sloc);
}

/** Whether a program needs nothing that must be taught first. */
export function isWithinReach({ untaught }: Step): boolean {
  return untaught.length === 0;
}

/** A program in which no concept was found costs nothing, but is not worth proposing. */
export function isExercise({ taxa }: ProgramIndex, program: IndexedProgram): boolean {
  return program.valid && program.taxa.some((id) => !isMeta(taxa[id]?.name ?? ""));
}

/** How uneven a path is: one step of cost 2 weighs twice as much as two steps of cost 1. */
export function squaredCost(steps: readonly { readonly cost: number }[]): number {
  return steps.reduce((sum, { cost }) => sum + cost * cost, 0);
}
