import { HerbariumError } from "../model/problem.ts";
import { programsOfChain } from "./chain.ts";
import { filters } from "./operations.ts";
import { type Context, type Named, resolvePattern, type Warning } from "./resolve.ts";
import { type Selection, selectionOf } from "./selection.ts";
import type { Command, Criterion, Operation } from "./types.ts";

export interface Evaluated extends Named {
  /** The programs that satisfy the criterion by themselves, whatever they import. */
  readonly satisfied: Selection;
}

/** Evaluates each criterion of a command, and gives its problems their file and line. */
export function evaluateCriteria(command: Command, context: Context, file?: string): Evaluated[] {
  const { operation, data, lines } = command;
  if (typeof data === "string") {
    throw new HerbariumError({
      file,
      line: lines?.data,
      message: `the shell command ${JSON.stringify(data)} cannot run here`,
      hint: "Replace it with the list of the patterns that it prints.",
    });
  }
  if (data.length === 0) {
    const message = `this "${operation}" has no data, and is ignored`;
    context.warn({ file, line: lines?.data, message, hint: "Give it a pattern, or remove it." });
  }
  return data.map((criterion, rank) => {
    const line = lines?.criteria[rank] ?? lines?.data;
    const placed = (problem: Warning): Warning => ({ ...problem, file, line });
    try {
      return evaluate(criterion, operation, {
        ...context,
        warn: (problem) => context.warn(placed(problem)),
        watchdog: (task, blame) => context.watchdog(task, () => placed(blame())),
      });
    } catch (error) {
      throw error instanceof HerbariumError ? new HerbariumError(placed(error.problem)) : error;
    }
  });
}

function evaluate(criterion: Criterion, operation: Operation, context: Context): Evaluated {
  if (typeof criterion === "string") {
    const { taxa, programs } = resolvePattern(criterion, context);
    const groups = [programs.map(({ id }) => id), ...taxa.map((taxon) => taxon.programs)];
    return { taxa, programs, satisfied: selectionOf(context.index, groups) };
  }
  if (!filters(operation)) {
    context.warn({
      message: `"${operation}" takes no triple, so this one is ignored`,
      hint: 'Use it with "include" or "exclude".',
    });
  }
  const ids = filters(operation) ? programsOfChain(criterion, context) : [];
  return { taxa: [], programs: [], satisfied: selectionOf(context.index, [ids]) };
}
