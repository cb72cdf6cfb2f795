import type { Task } from "./tasks.ts";

/** Always takes the cheapest task whose imports have come. Of two as cheap, the first given. */
export function greedyOrder(tasks: readonly Task[]): Task[] {
  const states = new Map(
    tasks.map((task) => [task, { task, cost: task.initialCost, waiting: task.earlier.length }]),
  );
  const paid = new Set<object>();
  const order: Task[] = [];

  function take(task: Task): void {
    order.push(task);
    states.delete(task);
    for (const importer of task.later) {
      const state = states.get(importer);
      if (state) state.waiting--;
    }
    for (const { edge } of task.needs.filter(({ edge }) => !paid.has(edge))) {
      paid.add(edge);
      for (const need of edge.needs) {
        const state = states.get(need.task);
        if (state) state.cost -= need.weight;
      }
    }
  }

  while (states.size > 0) {
    let best: { task: Task; cost: number } | undefined;
    for (const state of states.values()) {
      if (state.waiting > 0) continue;
      // Free tasks go as they are met, so that there are no more passes than edges.
      if (state.cost <= 0) take(state.task);
      else if (!best || state.cost < best.cost) best = state;
    }
    if (best) take(best.task);
  }
  return order;
}
