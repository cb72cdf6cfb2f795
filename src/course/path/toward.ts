import { positionOf } from "../../pipeline/grading.ts";
import { type IndexedProgram, pick, type ProgramIndex } from "../../pipeline/program-index.ts";
import { tariffOf } from "../../pipeline/tariff.ts";
import type { CostStrategy } from "../../pipeline/types.ts";
import { appraiser, squaredCost, walk } from "../steps.ts";
import type { Standing, Step } from "../types.ts";
import { walkByLevel } from "./by-level.ts";
import { arrange, lift, place, renumber, type Slot, slotsFor } from "./moves.ts";
import { createTasks, type Task } from "./tasks.ts";

const MOST_STONES = 8;
/** The share of the sum of squared costs that one more step must save to earn its place. */
const TOLL_SHARE = 0.005;
/** Steps that are already small, such as a construct and a few names, are not worth cutting. */
const LEAST_TOLL = { teaching: 1, zeno: 0.02, linear: 0.02 };

/**
 * A short path to the cheapest of some programs: that program, those that it imports, and the few
 * others, of no later level, that best spread out what it brings. Empty if none of them is valid.
 */
export function pathToward(
  index: ProgramIndex,
  { knowledge, seen }: Standing,
  targets: readonly IndexedProgram[],
  strategy?: CostStrategy,
): Step[] {
  const [goal] = targets
    .filter(({ valid }) => valid)
    .map(appraiser(index, knowledge, strategy))
    .sort(
      (a, b) =>
        Number(seen.has(a.program.id)) - Number(seen.has(b.program.id)) ||
        a.cost - b.cost ||
        a.program.sloc - b.program.sloc,
    );
  if (!goal) return [];

  const target = goal.program;
  const levelOf = (id: number): number => Math.floor(positionOf(index, id));
  const others = index.programs.filter(({ id, valid, importations }) => {
    const isEarlier = levelOf(id) <= levelOf(target.id) && !importations.includes(target.id);
    return valid && !seen.has(id) && id !== target.id && isEarlier;
  });
  const imports = pick(index.programs, target.importations).filter((program) => {
    return program.valid && !seen.has(program.id) && program !== target;
  });
  const required = new Set([...imports, target]);
  const tariff = tariffOf(index, strategy);
  const tasks = createTasks(tariff, [...new Set([...others, ...required])], knowledge);
  const direct = tasks
    .filter(({ program }) => required.has(program))
    .sort(
      (a, b) =>
        Number(a.program === target) - Number(b.program === target) ||
        a.earlier.length - b.earlier.length,
    );
  const stones = tasks.filter(({ program }) => !required.has(program));
  const order = pave(direct, stones, LEAST_TOLL[tariff.strategy]).map(({ program }) => program);
  if (!index.grading) return walk(index, knowledge, order, strategy);
  const byLevel = walkByLevel(index, knowledge, [order.slice(0, -1)]).flat();
  return walk(index, knowledge, [...byLevel.map(({ program }) => program), target], strategy);
}

/** Adds the stone that helps most, for as long as one earns its toll. The last task stays last. */
function pave(
  direct: readonly Task[],
  stones: readonly Task[],
  leastToll: number,
): readonly Task[] {
  arrange(direct);
  let path = direct;

  function addBest(): boolean {
    const unplaced = stones.filter((stone) => !path.includes(stone));
    const best = bestMove(unplaced, path.at(-1)?.position ?? 0);
    const toll = Math.max(leastToll, TOLL_SHARE * squaredCost(path));
    if (!best || best.change > -toll) return false;
    place(best.task, (best.low + best.high) / 2);
    path = renumber([...path, best.task]);
    return true;
  }

  while (path.length < direct.length + MOST_STONES && addBest());
  // An early choice was made without the later ones, which may call for another, or for none.
  for (const stone of path.filter((task) => !direct.includes(task))) {
    if (stone.later.some((importer) => path.includes(importer))) continue;
    lift(stone);
    path = renumber(path.filter((task) => task !== stone));
    addBest();
  }
  return path;
}

function bestMove(tasks: readonly Task[], end: number): (Slot & { task: Task }) | undefined {
  let best: (Slot & { task: Task }) | undefined;
  for (const task of tasks) {
    for (const slot of slotsFor(task, end)) {
      if (!best || slot.change < best.change) best = { ...slot, task };
    }
  }
  return best;
}
