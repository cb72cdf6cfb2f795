import { readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { extensionOf } from "../../../../src/model/file-kinds.ts";
import { MEGABYTE } from "../../../../src/sources/text/limits.ts";
import { segmentSlug } from "../slug.ts";
import type { DataFile } from "../types.ts";
import { findAsset, type Asset } from "./assets.ts";

/** None of these runs in a browser, as a page or a script of the site's own origin would. */
const TEXT = new Set(
  ".csv .tsv .txt .dat .data .json .jsonl .geojson .log .fasta .sql .ini .in .out".split(" "),
);
const BINARY = new Set(
  ".xls .xlsx .ods .npy .npz .parquet .db .sqlite .sqlite3 .wav .mp3 .pdf".split(" "),
);

const MAX_DATA_SIZE = 25 * MEGABYTE;

export function isDataFile(path: string): boolean {
  return [TEXT, BINARY].some((kinds) => kinds.has(extensionOf(path))) && !/(^|\/)\.[^.]/.test(path);
}

/** The data file at a path of the content folder. */
export function findDataFile(directory: string, path: string): Asset | undefined {
  return findAsset(directory, path, (real) => {
    const isAllowed = isDataFile(path) && isDataFile(basename(real));
    if (!isAllowed || statSync(real).size > MAX_DATA_SIZE) return undefined;
    const extension = extensionOf(path);
    const name = segmentSlug(basename(path).slice(0, -extension.length)) + extension;
    return {
      type: TEXT.has(extension) ? "text/plain; charset=utf-8" : "application/octet-stream",
      read: () => readFileSync(real),
      pathOf: (digest) => `files/${digest}/${name}`,
    };
  });
}

/** The text of each of some data files, but for those that are binary. */
export function dataTexts(directory: string, files: readonly DataFile[]): string[] {
  const paths = new Set(
    files.map((it) => it.source ?? it.path).filter((it) => TEXT.has(extensionOf(it))),
  );
  return Array.from(paths, (path) => readFileSync(join(directory, path), "utf8"));
}
