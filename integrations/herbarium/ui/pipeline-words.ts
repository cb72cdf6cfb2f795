/** Pipelines and their results in the language of the interface. */
import { ratingOf } from "../../../src/pipeline/grading.ts";
import type { ProgramIndex } from "../../../src/pipeline/program-index.ts";
import type { CostRange } from "../../../src/pipeline/rank.ts";
import { ALLEN_KEYS, relationOf } from "../../../src/pipeline/relation.ts";
import type { Command } from "../../../src/pipeline/types.ts";
import { filters } from "../../../src/pipeline/operations.ts";
import { strings, t } from "../site/runtime.ts";

/** How many of its new concepts a result names. */
export const NEW_CONCEPTS_SHOWN = 4;

export const ALLEN_NAMES = Object.keys(ALLEN_KEYS) as (keyof typeof ALLEN_KEYS)[];

export function operationWords({ operation, all }: Pick<Command, "operation" | "all">): string {
  if (all && filters(operation)) return strings.explorer[`${operation}All`];
  return strings.explorer[`${operation}Any`];
}

/** A relation that Allen did not name is shown as it was written. */
export function relationWords(text: string): string {
  const { key, negated } = relationOf(text);
  const name = ALLEN_NAMES.find((candidate) => ALLEN_KEYS[candidate] === key);
  if (name === undefined) return text;
  return negated ? strings.relations[`not ${name}`] : strings.relations[name];
}

export function rangeWords(range: CostRange | undefined): string {
  const { invalid, free, below, range: between } = strings.results;
  if (!range) return invalid;
  if (range.high === 0) return free;
  return t(range.low === 0 ? below : between, { ...range });
}

/** The name of a program's level, if it has one. */
export function levelWords(index: ProgramIndex, id: number): string | undefined {
  const { level } = ratingOf(index, id);
  return level && strings.levels[level];
}

/** Two decimals tell programs apart, but a small cost must not look like none. */
export function roundCost(cost: number): number {
  return cost < 0.1 ? Number(cost.toPrecision(1)) : Math.round(cost * 100) / 100;
}

export function costWords(cost: number | undefined): string {
  if (cost === undefined) return strings.common.invalid;
  return t(strings.results.cost, { cost: roundCost(cost) });
}
