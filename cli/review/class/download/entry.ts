import { MEGABYTE } from "../../../../src/sources/text/limits.ts";

/** A file or a folder of a download, on the disk or in a zip. */
export interface Entry {
  /** With `/` separators. Grouping by student cuts it down to what the student named. */
  readonly path: string;
  /** Where a teacher finds it: `moodle.zip/Ada_12_assignsubmission_file/sort.py`. */
  readonly file: string;
  /** The name of the zip or folder that holds the class, which may tell the exercise. */
  readonly download?: string;
  readonly isFolder: boolean;
  /** Whether the disk would not tell what it is or holds. Reading it gives the cause. */
  readonly isLost?: boolean;
  /** In bytes, once unpacked. */
  readonly size: number;
  /** Throws a `HerbariumError` that names `file`. */
  read(): Promise<Buffer>;
}

export const MAX_DOWNLOAD_SIZE = 1024 * MEGABYTE;
/** All that is unpacked and read for one student. */
export const MAX_WORK_SIZE = 256 * MEGABYTE;
/** The part of that which is code, and takes time to tag. */
export const MAX_CODE_SIZE = 4 * MEGABYTE;
/** In one zip. A virtual environment has some tens of thousands. */
export const MAX_ENTRIES = 200_000;
/** Zips within one another, in the work of one student. */
export const MAX_ZIP_DEPTH = 3;
export const MAX_FILES_READ = 500;

/** The first name of a path, and the rest. */
export function splitPath(path: string): [top: string, rest: string] {
  const [top = "", ...rest] = path.split("/");
  return [top, rest.join("/")];
}

/** The entries under one top folder, with their paths from there. */
export function within(entries: readonly Entry[]): Entry[] {
  const moved = entries.map((entry) => ({ ...entry, path: splitPath(entry.path)[1] }));
  return moved.filter(({ path }) => path !== "");
}
