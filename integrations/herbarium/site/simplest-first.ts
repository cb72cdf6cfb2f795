import type { Program } from "../../../src/catalogue/types.ts";
import { positionOf } from "../../../src/pipeline/grading.ts";
import { runPipeline } from "../../../src/pipeline/run.ts";
import { derive } from "./derive.ts";
import { indexOf } from "./index/files.ts";
import { isBarren } from "./programs.ts";

/** By level, then by what they cost a complete beginner. Barren programs come last. */
export const simplestFirst = derive((site): Program[] => {
  const { index, locate } = indexOf(site);
  const { ranking } = runPipeline([], { index, locate, strategy: "teaching" });
  // The index numbers programs in the order of their paths, which is that of the site.
  return ranking
    .toSorted((a, b) => positionOf(index, a.program) - positionOf(index, b.program))
    .flatMap(({ program: id }) => site.programs[id] ?? [])
    .sort((a, b) => Number(isBarren(a)) - Number(isBarren(b)));
});
