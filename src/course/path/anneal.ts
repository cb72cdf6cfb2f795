import { squaredCost } from "../steps.ts";
import { arrange, lift, place, renumber, type Slot, slotsFor } from "./moves.ts";
import type { Task } from "./tasks.ts";

/** How many needs are looked at in all. A count, unlike a delay, gives the same path every time. */
const EFFORT = 2_000_000;
const FEWEST_SWEEPS = 4;
const MOST_SWEEPS = 400;
/** The first temperature, as a share of the mean squared cost of the steps that cost something. */
const HEAT = 0.5;

/**
 * Simulated annealing on the sum of squared costs. A sweep moves each task in turn to one of its
 * best slots, and is choosier than the one before. The result is never worse than the start.
 */
export function anneal(start: readonly Task[]): readonly Task[] {
  arrange(start);
  const size = start.reduce((sum, { needs }) => sum + needs.length, 1);
  const sweeps = Math.min(MOST_SWEEPS, Math.max(FEWEST_SWEEPS, Math.round(EFFORT / size)));
  const random = createRandom();
  let best = { order: start, score: squaredCost(start) };
  const heat = (HEAT * best.score) / Math.max(1, start.filter(({ cost }) => cost > 0).length);

  for (let left = sweeps - 1; left >= 0; left--) {
    const temperature = heat * (left / sweeps) ** 2;
    for (const task of start) move(task, start.length + 1, temperature, random);
    const swept = { order: renumber(start), score: squaredCost(start) };
    if (swept.score < best.score) best = swept;
  }
  return best.order;
}

function move(task: Task, end: number, temperature: number, random: () => number): void {
  let { position } = task;
  lift(task);
  const slot = draw(slotsFor(task, end), temperature, random);
  if (slot) {
    const inside = slot.low + random() * (slot.high - slot.low);
    // Between two very close neighbours, rounding may leave no number.
    if (slot.low < inside && inside < slot.high) position = inside;
  }
  place(task, position);
}

/** With Gumbel noise, the least is drawn in proportion to `exp(-change / temperature)`. */
function draw(slots: readonly Slot[], temperature: number, random: () => number): Slot | undefined {
  let drawn: Slot | undefined;
  let least = Infinity;
  for (const slot of slots) {
    const score = slot.change + temperature * Math.log(-Math.log(random()));
    if (score < least) [drawn, least] = [slot, score];
  }
  return drawn;
}

/** Park and Miller's generator, always from the same seed. It gives neither 0 nor 1. */
function createRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 1;
  return () => (state = (state * 48271) % modulus) / modulus;
}
