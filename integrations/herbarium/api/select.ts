import type { Program } from "../../../src/catalogue/types.ts";
import { createWatchdog } from "../../../src/catalogue/watchdog.ts";
import { readPipeline } from "../../../src/pipeline/read.ts";
import { runPipeline } from "../../../src/pipeline/run.ts";
import { withSuggestions } from "../../../src/pipeline/suggestions.ts";
import { textOfPipeline } from "../../../src/pipeline/written-command.ts";
import { indexOf } from "../site/index/files.ts";
import { plainly } from "../hooks/plain-errors.ts";
import type { Site } from "../site/types.ts";
import type { ProgramQuery } from "./types.ts";

interface Selected {
  readonly program: Program;
  readonly cost: number | undefined;
}

/** What messages call a pipeline that has no file of its own. */
const ORIGIN = "pipeline of a page";

export function selectPrograms(site: Site, query: ProgramQuery): Selected[] {
  const { pipeline = [], cost: strategy, limit } = query;
  const text = textOfPipeline(pipeline);
  const options = { ...indexOf(site), strategy, file: ORIGIN, watchdog: createWatchdog() };
  const { ranking, warnings } = plainly(() =>
    runPipeline(readPipeline(ORIGIN, text, site.warn), options),
  );
  for (const warning of withSuggestions(options.index, warnings)) site.warn(warning);
  // The index numbers programs in the order of their paths, which is that of the site.
  return ranking.slice(0, limit).flatMap(({ program: id, cost }) => {
    const program = site.programs[id];
    return program ? [{ program, cost }] : [];
  });
}
