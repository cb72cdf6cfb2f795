import { newTaxa } from "../../../../src/pipeline/explain.ts";
import { pick } from "../../../../src/pipeline/program-index.ts";
import { groupByCost, type Recommendation } from "../../../../src/pipeline/rank.ts";
import { writePipeline } from "../../../../src/pipeline/write.ts";
import { type ExportRow, toCsv, toMarkdown } from "../../explorer/exports.ts";
import { rangeWords } from "../../explorer/words.ts";
import { strings, urls } from "../../runtime.ts";
import { element } from "../element.ts";
import type { LoadedIndex } from "../load-index.ts";
import type { Run } from "./evaluate.ts";

const LARGEST_FILE = 2 ** 20;
const DOWNLOAD_TIME_MS = 60_000;

export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME_MS);
}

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

/** The text of a file as Windows or anything else saves it, unless it is no small text file. */
export async function readTextFile(file: File): Promise<string | undefined> {
  if (file.size > LARGEST_FILE) return undefined;
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  return text.includes("\0") ? undefined : text.replace(/\r\n?/g, "\n");
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || first === 0) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
