import type { Locate, PackedSpans } from "../../../../../src/pipeline/occurrences.ts";
import type { ProgramIndex } from "../../../../../src/pipeline/program-index.ts";
import { runPipeline } from "../../../../../src/pipeline/run.ts";
import { restoreIndex } from "../../../../../src/pipeline/stored-index.ts";
import { HerbariumError, messageOf } from "../../../../../src/model/problem.ts";
import type { Watchdog } from "../../../../../src/model/watchdog.ts";
import type { ProgramsFile, SpansFile } from "../../../site/index/format.ts";
import type { Order, Report, Result } from "./protocol.ts";

let index: ProgramIndex = { programs: [], taxa: [] };
let spans: readonly PackedSpans[] = [];

const locate: Locate = ({ id }) => spans[id] ?? [[], [], []];
const report = (message: Report): void => postMessage(message);

const watchdog: Watchdog = (task, blame) => {
  report({ kind: "watch", blame: blame() });
  const value = task();
  report({ kind: "watch", blame: undefined });
  return value;
};

addEventListener("message", ({ data: order }: MessageEvent<Order>) => {
  if (order.kind === "run") return report(run(order));
  if (order.kind === "programs") index = restoreIndex(JSON.parse(order.json) as ProgramsFile);
  else spans = (JSON.parse(order.json) as SpansFile).spans;
});

function run({ pipeline, strategy }: Extract<Order, { kind: "run" }>): Result {
  try {
    const outcome = runPipeline(pipeline, { index, locate, strategy, watchdog });
    return { kind: "outcome", outcome };
  } catch (error) {
    const problem = error instanceof HerbariumError ? error.problem : { message: messageOf(error) };
    return { kind: "mistake", problem };
  }
}
