import {
  type IndexedProgram,
  type IndexedTaxon,
  pick,
  type ProgramIndex,
} from "./program-index.ts";
import type { Outcome, Step } from "./run.ts";
import { dearestFirst, tariffOf } from "./tariff.ts";
import type { Command, Criterion } from "./types.ts";

/** The concepts that a program would teach, hidden ones aside: dearest first, then rarest first. */
export function newTaxa(
  index: ProgramIndex,
  { strategy, costs, hiddenTaxa }: Outcome,
  { taxa, importedTaxa }: IndexedProgram,
): IndexedTaxon[] {
  const tariff = tariffOf(index, strategy);
  const shown = [...taxa, ...importedTaxa].filter((id) => !hiddenTaxa.has(id));
  return dearestFirst(tariff, tariff.conceptsIn(shown), (id) => costs[id] ?? 0);
}

/** What one command makes of one program. */
export interface Verdict {
  readonly command: Command;
  readonly rejects: boolean;
  /** The criteria that the program satisfies by itself, and the others. */
  readonly met: readonly Criterion[];
  readonly unmet: readonly Criterion[];
  /** The programs that it imports and that satisfy a criterion, if it is excluded through them. */
  readonly through: readonly IndexedProgram[];
}

/** Why a program is in or out: the verdict of each command, in order. */
export function explain(index: ProgramIndex, outcome: Outcome, program: IndexedProgram): Verdict[] {
  return outcome.steps.map((step) => {
    const { command, criteria, rejected } = step;
    const data = typeof command.data === "string" ? [] : command.data;
    const meets = (rank: number): boolean => criteria[rank]?.[program.id] === 1;
    const met = data.filter((_, rank) => meets(rank));
    const unmet = data.filter((_, rank) => !meets(rank));
    const rejects = rejected[program.id] === 1;
    const isDirect = command.all ? unmet.length === 0 : met.length > 0;
    const isIndirect = rejects && command.operation === "exclude" && !isDirect;
    const through = isIndirect ? pick(index.programs, culprits(step, program)) : [];
    return { command, rejects, met, unmet, through };
  });
}

function culprits({ criteria }: Step, { importations }: IndexedProgram): number[] {
  return importations.filter((id) => criteria.some((satisfied) => satisfied[id]));
}
