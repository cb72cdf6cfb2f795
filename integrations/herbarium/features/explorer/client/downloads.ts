import { newTaxa } from "../../../../../src/pipeline/explain.ts";
import { pick } from "../../../../../src/pipeline/program-index.ts";
import { groupByCost, type Recommendation } from "../../../../../src/pipeline/rank.ts";
import { writePipeline } from "../../../../../src/pipeline/write.ts";
import { type ExportRow, toCsv, toMarkdown } from "../exports.ts";
import { rangeWords } from "../../../ui/pipeline-words.ts";
import { strings, urls } from "../../../site/runtime.ts";
import { download } from "../../../ui/files.ts";
import type { LoadedIndex } from "../../../ui/load-index.ts";
import type { Run } from "./evaluate.ts";

export function downloadCsv(loaded: LoadedIndex, run: Run): void {
  download("recommendations.csv", "text/csv", toCsv(rowsOf(loaded, run, run.outcome.ranking)));
}

export function downloadMarkdown(loaded: LoadedIndex, run: Run): void {
  const { title, program, costColumn, newColumn } = strings.results;
  const markdown = toMarkdown({
    title,
    pipeline: writePipeline([...run.preamble, ...run.pipeline]),
    columns: [program, costColumn, newColumn],
    groups: groupByCost(run.outcome.ranking).map(({ range, members }) => ({
      heading: rangeWords(range),
      rows: rowsOf(loaded, run, members),
    })),
  });
  download("recommendations.md", "text/markdown", markdown);
}

function rowsOf(
  { index, titles }: LoadedIndex,
  { outcome }: Run,
  members: readonly Recommendation[],
): ExportRow[] {
  return members.flatMap(({ program: id, cost }) =>
    pick(index.programs, [id]).map((program) => ({
      path: program.path,
      title: titles[id] ?? program.path,
      url: new URL(urls.program(program.path), location.href).href,
      cost,
      sloc: program.sloc,
      taxa: newTaxa(index, outcome, program).map(({ name }) => name),
    })),
  );
}
