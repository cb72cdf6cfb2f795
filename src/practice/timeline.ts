/** Rebuilds the whole state of a program at any step of its trace. */
import type { Call, Compound, Moment, Printed, Trace } from "./trace.ts";

export interface State extends Pick<Moment, "event" | "line" | "value" | "hiddenCalls"> {
  /** Outermost first. The first is the program itself. */
  readonly calls: readonly Call[];
  readonly compounds: ReadonlyMap<number, Compound>;
  /** All that has been printed or typed so far. */
  readonly output: readonly Printed[];
}

/** Steps count from 0. Gives nothing beyond either end. */
export function stateAt({ moments }: Trace, step: number): State | undefined {
  const moment = moments[step];
  if (!moment) return undefined;
  const past = moments.slice(0, step + 1);
  const calls = new Map(past.flatMap((it) => it.calls).map((call) => [call.id, call]));
  const compounds = past.flatMap((it) => Object.entries(it.compounds));
  return {
    ...moment,
    calls: moment.stack.flatMap((id) => calls.get(id) ?? []),
    compounds: new Map(compounds.map(([number, compound]) => [Number(number), compound])),
    output: past.flatMap((it) => it.output),
  };
}
