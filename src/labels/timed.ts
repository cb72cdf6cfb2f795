import type { LabellerOptions } from "./types.ts";

/** The same function, which also reports its running time if anyone listens. */
export function timed<Inputs extends unknown[], Output>(
  name: string,
  run: (...inputs: Inputs) => Output,
  onTiming: LabellerOptions["onTiming"],
): (...inputs: Inputs) => Output {
  if (!onTiming) return run;
  return (...inputs) => {
    const start = performance.now();
    const output = run(...inputs);
    onTiming(name, performance.now() - start);
    return output;
  };
}
