import { type Need, type Task, UNPLACED } from "./tasks.ts";

/** An open interval of positions, anywhere in which a task would have the same effect. */
export interface Slot {
  readonly low: number;
  readonly high: number;
  /** What the task would add there to the sum of squared costs. Negative if it eases others. */
  readonly change: number;
}

export function place(task: Task, position: number): void {
  task.position = position;
  for (const need of task.needs) {
    const { first } = need.edge;
    if (first && first.task.position < position) continue;
    if (first) first.task.cost -= first.weight;
    charge(need);
  }
}

export function lift(task: Task): void {
  task.position = UNPLACED;
  task.cost = 0;
  for (const { edge } of task.needs) {
    if (edge.first?.task !== task) continue;
    edge.first = undefined;
    const heir = edge.needs.reduce((a, b) => (b.task.position < a.task.position ? b : a));
    if (heir.task.position !== UNPLACED) charge(heir);
  }
}

function charge(need: Need): void {
  need.edge.first = need;
  need.task.cost += need.weight;
}

/**
 * Where an unplaced task may go between positions 0 and `end`, latest first. Each time that it
 * passes in front of a task that pays for one of its needs, it pays instead.
 */
export function slotsFor(task: Task, end: number): Slot[] {
  const floor = task.earlier.reduce((most, { position }) => Math.max(most, position), 0);
  let high = task.later.reduce((least, { position }) => Math.min(least, position), end);
  let cost = 0;
  const shares = new Map<Task, { taken: number; spared: number }>();
  for (const { edge, weight } of task.needs) {
    if (!edge.first) {
      cost += weight;
      continue;
    }
    const share = shares.get(edge.first.task) ?? { taken: 0, spared: 0 };
    share.taken += weight;
    share.spared += edge.first.weight;
    shares.set(edge.first.task, share);
  }

  const slots: Slot[] = [];
  let relief = 0;
  const offer = (position: number): void => {
    const low = Math.max(position, floor);
    if (low < high) slots.push({ low, high, change: cost * cost - relief });
    high = Math.min(high, position);
  };
  for (const [payer, share] of [...shares].sort(([a], [b]) => b.position - a.position)) {
    offer(payer.position);
    cost += share.taken;
    relief += payer.cost ** 2 - (payer.cost - share.spared) ** 2;
  }
  offer(0);
  return slots;
}

/** Sorts placed tasks and gives them the positions 1, 2, 3…, which leaves room between them. */
export function renumber(tasks: readonly Task[]): Task[] {
  const sorted = tasks.toSorted((a, b) => a.position - b.position);
  sorted.forEach((task, rank) => (task.position = rank + 1));
  return sorted;
}

/** Makes a path of exactly these tasks, which may be placed already, in this order. */
export function arrange(order: readonly Task[]): void {
  for (const task of order) {
    task.cost = 0;
    for (const { edge } of task.needs) edge.first = undefined;
  }
  order.forEach((task, rank) => place(task, rank + 1));
}
