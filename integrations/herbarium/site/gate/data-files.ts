import { createHash } from "node:crypto";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { extensionOf } from "../../../../src/model/file-kinds.ts";
import { contains } from "../../../../src/sources/contains.ts";
import { MEGABYTE } from "../../../../src/sources/limits.ts";
import { segmentSlug } from "../slug.ts";
import type { SiteFile } from "../types.ts";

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

/** The data file at a path of the content folder. Its place in the site tells nothing of its folder. */
export function findDataFile(
  directory: string,
  path: string,
): { path: string; real: string; file: SiteFile } | undefined {
  try {
    const real = realpathSync(join(directory, path));
    const isAllowed = isDataFile(path) && isDataFile(basename(real)) && contains(directory, real);
    if (!isAllowed || statSync(real).size > MAX_DATA_SIZE) return undefined;
    const read = (): Uint8Array => readFileSync(real);
    const digest = createHash("sha256").update(read()).digest("hex").slice(0, 16);
    const extension = extensionOf(path);
    const name = segmentSlug(basename(path).slice(0, -extension.length)) + extension;
    const type = TEXT.has(extension) ? "text/plain; charset=utf-8" : "application/octet-stream";
    return { path: `files/${digest}/${name}`, real, file: { type, read } };
  } catch {
    // Missing, unreadable or a folder: the caller reports them alike.
    return undefined;
  }
}
