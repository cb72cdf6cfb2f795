import type { Course } from "../../../src/course/types.ts";
import { restoreIndex } from "../../../src/pipeline/stored-index.ts";
import { PROGRAMS_FILE, type ProgramsFile, SPANS_FILE } from "../site/index/format.ts";
import { urls } from "../site/runtime.ts";
import { fetchText } from "./fetch-text.ts";
import { fitsPage, renewPage } from "./outdated-page.ts";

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

/** The index that this page was built with. If the site has changed since, the page is renewed. */
export async function loadIndex(): Promise<LoadedIndex> {
  const loaded = await loadAnyIndex();
  return fitsPage(loaded.digest) ? loaded : renewPage();
}

/** For what relies on nothing in the page. It is fetched once; a call after a failure tries again. */
export function loadAnyIndex(): Promise<LoadedIndex> {
  loading ??= fetchText(urls.file(PROGRAMS_FILE))
    .then(readIndex)
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

/** The text of the file of spans that goes with the index. */
export async function fetchSpans(): Promise<string> {
  const [{ digest }, json] = await Promise.all([loadIndex(), fetchText(urls.file(SPANS_FILE))]);
  // Parsing is left to the worker.
  return json.includes(JSON.stringify(digest)) ? json : renewPage();
}

function readIndex(json: string): LoadedIndex {
  const file = JSON.parse(json) as ProgramsFile;
  const taxonTitles = new Map(file.ancestors);
  file.taxa.forEach((name, id) => taxonTitles.set(name, file.taxonTitles[id] ?? name));
  const { lessons, titles, digest } = file;
  return { index: restoreIndex(file), lessons, titles, taxonTitles, digest, json };
}
