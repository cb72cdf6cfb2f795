import { HerbariumError } from "../../model/problem.ts";

export const MEGABYTE = 2 ** 20;

/** For a Python or Markdown file, and for the code of a notebook. */
export const MAX_PROGRAM_SIZE = 2 * MEGABYTE;
/** Notebooks carry their outputs and images. */
export const MAX_NOTEBOOK_SIZE = 64 * MEGABYTE;
/** For a pipeline, a taxonomy, a syllabus and the like. */
export const MAX_SETTINGS_SIZE = 8 * MEGABYTE;
export const MAX_PROGRAMS = 100_000;
export const MAX_FOLDER_DEPTH = 64;

export function refuseIfLarger(file: string, size: number, limit: number): void {
  if (size <= limit) return;
  const megabytes = Math.ceil((10 * size) / MEGABYTE) / 10;
  const message = `${megabytes} MB is over the limit of ${limit / MEGABYTE} MB`;
  throw new HerbariumError({ file, message, hint: "Split it, or move its data to another file." });
}
