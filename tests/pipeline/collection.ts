import { indexPrograms } from "../../src/pipeline/index-programs.ts";
import { readPipeline } from "../../src/pipeline/read.ts";
import { runPipeline } from "../../src/pipeline/run.ts";

/** `program("a.py", { "flow/loop": "1-3 5" })` */
export function program(path, taxa, { importations = [], sloc = 9 } = {}) {
  const spansOf = (text) =>
    text.split(" ").map((span) => {
      const [start, end = start] = span.split("-").map(Number);
      return [start, end];
    });
  const all = Object.entries({ "meta/program": `1-${sloc}`, ...taxa });
  const sorted = all.sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    path,
    sloc,
    importations,
    taxa: new Map(sorted.map(([name, spans]) => [name, spansOf(spans)])),
  };
}

/** Runs a pipeline, given as text or as commands. */
export function run(programs, pipeline, options = {}) {
  const { index, locate } = indexPrograms(programs);
  const commands =
    typeof pipeline === "string" ? readPipeline("pipe.py", pipeline, () => {}) : pipeline;
  const outcome = runPipeline(commands, { index, locate, file: "pipe.py", ...options });
  const costs = outcome.ranking.map(({ program, cost }) => [index.programs[program].path, cost]);
  return { index, outcome, costs, paths: costs.map(([path]) => path).sort() };
}

export function problemOf(action) {
  try {
    action();
  } catch (error) {
    if (error.problem) return error.problem;
    throw error;
  }
  throw new Error("nothing was refused");
}
