import type { Outcome } from "../../../../../src/pipeline/run.ts";
import type { CostStrategy, Pipeline } from "../../../../../src/pipeline/types.ts";
import { writeCriterion } from "../../../../../src/pipeline/write.ts";
import type { Problem } from "../../../../../src/model/problem.ts";
import { strings, t } from "../../../site/runtime.ts";
import type { Remark } from "./draft.ts";
import type { Services } from "./services.ts";
import { translate } from "./translate.ts";

export interface Request {
  /** What the starting point imparts, before the visitor's own commands. */
  readonly preamble: Pipeline;
  readonly pipeline: Pipeline;
  readonly strategy: CostStrategy;
}

/** A request that ran to its end. The first steps of its outcome are those of the preamble. */
export interface Run extends Request {
  readonly outcome: Outcome;
}

interface Evaluation {
  readonly run?: Run;
  readonly remarks: readonly Remark[];
}

type Slot = Pick<Remark, "line" | "command" | "criterion">;

const OWN_ERROR = { isError: true, isTranslated: true };

/** Runs a request, and ties each of its problems to a criterion. Gives nothing once aborted. */
export async function evaluate(
  request: Request,
  { runner, index }: Services,
  signal: AbortSignal,
): Promise<Evaluation | undefined> {
  const { preamble, pipeline, strategy } = request;
  const refusals = shellRemarks(pipeline);
  if (refusals.length > 0) return { remarks: refusals };
  const { numbered, slots } = numberSlots(pipeline);
  const slotOf = ({ line }: Problem): Slot => (line === undefined ? {} : { ...slots[line] });
  const result = await runner.run([...preamble, ...numbered], strategy, signal);
  switch (result?.kind) {
    case undefined:
      return undefined;
    case "outcome": {
      const warnings = result.outcome.warnings
        .map((warning) => ({ ...warning, ...slotOf(warning), isError: false }))
        // The others are about the preamble, or about a command that is yet to be filled.
        .filter(({ criterion }) => criterion !== undefined);
      const remarks = translate(warnings, pipeline, index);
      return { run: { ...request, outcome: result.outcome }, remarks };
    }
    case "mistake":
      return { remarks: [{ ...result.problem, ...slotOf(result.problem), isError: true }] };
    case "runaway":
      return { remarks: [runawayRemark(pipeline, slotOf(result.problem))] };
    case "unavailable":
      return { remarks: [{ message: strings.explorer.loadFailed, ...OWN_ERROR }] };
  }
}

/** Problems come back with a line, which criteria may share: each is sent with a number of its own. */
function numberSlots(pipeline: Pipeline): { numbered: Pipeline; slots: Slot[] } {
  const slots: Slot[] = [];
  const number = (slot: Slot): number => slots.push(slot) - 1;
  const numbered = pipeline.map(({ lines, ...rest }, command) => ({
    ...rest,
    lines: {
      data: number({ line: lines?.data, command }),
      criteria: (lines?.criteria ?? []).map((line, criterion) =>
        number({ line, command, criterion }),
      ),
    },
  }));
  return { numbered, slots };
}

function shellRemarks(pipeline: Pipeline): Remark[] {
  const { shell: message, shellHint: hint } = strings.explorer;
  return pipeline.flatMap(({ data, lines }, command) =>
    typeof data === "string" ? [{ message, hint, line: lines?.data, command, ...OWN_ERROR }] : [],
  );
}

function runawayRemark(pipeline: Pipeline, slot: Slot): Remark {
  const culprit = pipeline[slot.command ?? -1]?.data[slot.criterion ?? -1] ?? "";
  const message = t(strings.explorer.runaway, { name: writeCriterion(culprit) });
  return { ...slot, message, hint: strings.explorer.runawayHint, ...OWN_ERROR };
}
