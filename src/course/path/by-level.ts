import { groupBy } from "../../model/group-by.ts";
import type { Knowledge } from "../../pipeline/cost.ts";
import { positionOf } from "../../pipeline/grading.ts";
import { type IndexedProgram, pick, type ProgramIndex } from "../../pipeline/program-index.ts";
import { tariffOf } from "../../pipeline/tariff.ts";
import type { CostStrategy } from "../../pipeline/types.ts";
import { appraiser, study } from "../steps.ts";
import type { Step } from "../types.ts";
import { positionsOfNeighbours } from "./neighbours.ts";

/** How much the position of its neighbours counts against a program's own. */
const PULL = 1;
/** By what share of a level a program is put off for each construct that it brings. */
const DELAY = 0.02;

/**
 * Walks through some stages in turn, such as lessons, and through each by level. Within a level, a
 * program goes with those that it resembles. Each new construct comes with the earliest and gentlest
 * program that has it, and the others wait for that one. A program's imports come just before it.
 */
export function walkByLevel(
  index: ProgramIndex,
  start: Knowledge,
  stages: readonly (readonly IndexedProgram[])[],
  strategy?: CostStrategy,
): Step[][] {
  const tariff = tariffOf(index);
  const knowledge = new Set(start);
  const waiting = new Set(stages.flat());
  const neighbours = positionsOfNeighbours(index);
  const position = ({ id }: IndexedProgram): number => positionOf(index, id);
  const level = (program: IndexedProgram): number => Math.floor(position(program));
  const place = (program: IndexedProgram): number =>
    position(program) + PULL * (neighbours[program.id] ?? position(program));
  const bringsConstruct = (program: IndexedProgram): boolean =>
    pick(tariff.concepts, tariff.needsOf(program)).some(
      ({ name }) => tariff.isConstruct(name) && !tariff.isKnown(name, knowledge),
    );

  function gentlestOpener(programs: Iterable<IndexedProgram>): IndexedProgram | undefined {
    const appraise = appraiser(index, knowledge);
    const scored = [...programs].filter(bringsConstruct).map((program) => {
      return { program, score: position(program) + DELAY * appraise(program).cost };
    });
    return scored.sort((a, b) => a.score - b.score)[0]?.program;
  }

  function take(program: IndexedProgram): Step[] {
    if (!waiting.delete(program)) return [];
    const step = appraiser(index, knowledge, strategy)(program);
    study(index, program, knowledge);
    return [step];
  }

  function walkLevel(programs: readonly IndexedProgram[]): Step[] {
    const left = programs.filter((program) => waiting.has(program));
    if (left.length === 0) return [];
    const opener = gentlestOpener(left);
    const before = opener ? left.slice(0, left.indexOf(opener)) : left;
    const due = [...before.filter((it) => !bringsConstruct(it)), ...(opener ? [opener] : [])];
    return [...due.flatMap((it) => withImports(index, it)).flatMap(take), ...walkLevel(left)];
  }

  return stages.map((stage) => {
    const sorted = stage.toSorted(
      (a, b) => level(a) - level(b) || place(a) - place(b) || a.sloc - b.sloc,
    );
    return [...groupBy(sorted, level).values()].flatMap(walkLevel);
  });
}

/** Importations include indirect ones, so a program has more of them than any that it imports. */
function withImports({ programs }: ProgramIndex, program: IndexedProgram): IndexedProgram[] {
  const imported = pick(programs, program.importations);
  return [...imported.sort((a, b) => a.importations.length - b.importations.length), program];
}
