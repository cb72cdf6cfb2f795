import type { Course } from "../../../src/course/types.ts";
import { restoreIndex } from "../../../src/pipeline/stored-index.ts";
import { PROGRAMS_FILE, type ProgramsFile, SPANS_FILE } from "../site/index/format.ts";
import { urls } from "../site/runtime.ts";
import { fetchText } from "./fetch-text.ts";

/** The published catalogue, as a browser knows it. */
export interface LoadedIndex extends Course {
  /** By program id. */
  readonly titles: readonly string[];
  /** By name, for every taxon and every ancestor of one. */
  readonly taxonTitles: ReadonlyMap<string, string>;
  readonly digest: string;
  /** The file's text, which is far quicker to hand to a worker than objects are. */
  readonly json: string;
}

let loading: Promise<LoadedIndex> | undefined;

/** Fetches names and taxa, once for the page. A call after a failure tries again. */
export function loadIndex(): Promise<LoadedIndex> {
  loading ??= fetchText(urls.file(PROGRAMS_FILE))
    .then(readIndex)
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

/** The text of the file of spans. */
export function fetchSpans(): Promise<string> {
  return fetchText(urls.file(SPANS_FILE));
}

function readIndex(json: string): LoadedIndex {
  const file = JSON.parse(json) as ProgramsFile;
  const taxonTitles = new Map(file.ancestors);
  file.taxa.forEach((name, id) => taxonTitles.set(name, file.taxonTitles[id] ?? name));
  const { lessons, titles, digest } = file;
  return { index: restoreIndex(file), lessons, titles, taxonTitles, digest, json };
}
