import type { IndexedProgram } from "./program-index.ts";

export interface Recommendation {
  readonly program: number;
  /** Absent for a program that is not valid Python: nothing is known of its concepts. */
  readonly cost: number | undefined;
}

/** Cheapest first, then shortest, then by path. Invalid programs come last. */
export function rank(programs: readonly IndexedProgram[], costs: Float64Array): Recommendation[] {
  const total = (taxa: readonly number[]): number => {
    let sum = 0;
    for (const taxon of taxa) sum += costs[taxon] ?? 0;
    return sum;
  };
  const priced = programs
    .filter(({ valid }) => valid)
    .map(({ id, sloc, taxa, importedTaxa }) => ({
      id,
      sloc,
      cost: total(taxa) + total(importedTaxa),
    }))
    .sort((a, b) => a.cost - b.cost || a.sloc - b.sloc || a.id - b.id);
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
