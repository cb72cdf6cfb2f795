import type { Knowledge } from "../../pipeline/cost.ts";
import type { IndexedProgram, ProgramIndex } from "../../pipeline/program-index.ts";
import { tariffOf } from "../../pipeline/tariff.ts";
import type { CostStrategy } from "../../pipeline/types.ts";
import { walk } from "../steps.ts";
import type { Step } from "../types.ts";
import { anneal } from "./anneal.ts";
import { greedyOrder } from "./greedy.ts";
import { arrange } from "./moves.ts";
import { createTasks, type Task } from "./tasks.ts";

/** For programs without levels: each after those that it imports, in steps as even as were found. */
export function walkEvenly(
  index: ProgramIndex,
  knowledge: Knowledge,
  programs: readonly IndexedProgram[],
  strategy?: CostStrategy,
): Step[] {
  const tasks = createTasks(tariffOf(index, strategy), programs, knowledge);
  const order = simplestFirst(anneal(greedyOrder(tasks)), tasks).map(({ program }) => program);
  return walk(index, knowledge, order, strategy);
}

/**
 * Many orders have the same costs: it is enough that each task follows its imports and those that
 * pay for its needs. This one takes simple tasks first, each preceded by what it still waits for.
 */
function simplestFirst(order: readonly Task[], bySimplicity: readonly Task[]): Task[] {
  arrange(order);
  const ranks = new Map(bySimplicity.map((task, rank) => [task, rank]));
  const rankOf = (task: Task): number => ranks.get(task) ?? 0;
  for (const task of order.toReversed()) {
    const payers = task.needs.map(({ edge }) => edge.first?.task ?? task);
    for (const awaited of [...task.earlier, ...payers]) {
      ranks.set(awaited, Math.min(rankOf(awaited), rankOf(task)));
    }
  }
  return order.toSorted((a, b) => rankOf(a) - rankOf(b));
}
