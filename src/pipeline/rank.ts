import { positionOf } from "./grading.ts";
import type { IndexedProgram, ProgramIndex } from "./program-index.ts";
import { tariffOf } from "./tariff.ts";
import type { CostStrategy } from "./types.ts";

export interface Prices {
  readonly strategy: CostStrategy;
  /** The cost of each concept of the strategy's tariff, by id. */
  readonly costs: Float64Array;
}

export interface Recommendation {
  readonly program: number;
  /** Absent for a program that is not valid Python: nothing is known of its concepts. */
  readonly cost: number | undefined;
}

/**
 * Cheapest first, then shortest, then by path. Invalid programs come last. Under `teaching`, the
 * earlier of two as cheap comes first.
 */
export function rank(
  index: ProgramIndex,
  programs: readonly IndexedProgram[],
  { strategy, costs }: Prices,
): Recommendation[] {
  const tariff = tariffOf(index, strategy);
  const priced = programs
    .filter(({ valid }) => valid)
    .map((program) => {
      const { id, sloc } = program;
      let cost = 0;
      for (const concept of tariff.needsOf(program)) cost += costs[concept] ?? 0;
      return { id, sloc, cost, position: strategy === "teaching" ? positionOf(index, id) : 0 };
    })
    .sort((a, b) => a.cost - b.cost || a.position - b.position || a.sloc - b.sloc || a.id - b.id);
  return [
    ...priced.map(({ id, cost }) => ({ program: id, cost })),
    ...programs.filter(({ valid }) => !valid).map(({ id }) => ({ program: id, cost: undefined })),
  ];
}

/** From `low`, included, to `high`, excluded. A cost of zero has a range of its own. */
export interface CostRange {
  readonly low: number;
  readonly high: number;
}

export interface CostGroup {
  /** Absent for the invalid programs. */
  readonly range: CostRange | undefined;
  readonly members: Recommendation[];
}

/** Cuts a ranking where the cost leaves zero, and at each power of two from 1/4. */
export function groupByCost(ranking: readonly Recommendation[]): CostGroup[] {
  const groups: CostGroup[] = [];
  for (const member of ranking) {
    const range = member.cost === undefined ? undefined : rangeOf(member.cost);
    const last = groups.at(-1);
    if (last && last.range?.high === range?.high) last.members.push(member);
    else groups.push({ range, members: [member] });
  }
  return groups;
}

function rangeOf(cost: number): CostRange {
  if (cost < 0.25) return { low: 0, high: cost === 0 ? 0 : 0.25 };
  const low = 2 ** Math.floor(Math.log2(cost));
  return { low, high: 2 * low };
}
