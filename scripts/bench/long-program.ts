import { readTagSettings } from "../../src/catalogue/tag-settings.ts";
import { loadEngine } from "../../src/catalogue/tagging/engine.ts";
import { longProgram } from "./corpus.ts";
import { median } from "./measure.ts";

const RUNS = 21;

/** Seconds for 500 and for 5,000 lines, in a warm engine: a process would mostly time its start. */
export async function measureLengths(sources: readonly string[]): Promise<[number, number]> {
  const { labeller, taxonomy } = await loadEngine(readTagSettings({}));
  const secondsFor = (repeats: number): number => {
    const code = longProgram(sources, 500, repeats);
    const { fault } = labeller.label(code, "full").parsed;
    if (fault) throw new Error(`The long program does not parse: ${fault.message}`);
    return median(RUNS, () => {
      const start = performance.now();
      taxonomy.classify(labeller.label(code, "full").labels);
      return { seconds: (performance.now() - start) / 1000, megabytes: undefined };
    }).seconds;
  };
  const long = secondsFor(10);
  return [secondsFor(1), long];
}
