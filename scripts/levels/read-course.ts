import { openCatalogue } from "../../src/catalogue/live.ts";
import { indexCatalogue } from "../../src/catalogue/load-course.ts";
import { type Chapter, findChapters } from "../../src/course/syllabus/chapters.ts";
import type { ProgramIndex } from "../../src/pipeline/program-index.ts";

/** Tags a course whose programs are in one numbered folder for each chapter. */
export async function readCourse(
  directory: string,
): Promise<{ index: ProgramIndex; chapters: Chapter[] }> {
  const { programs } = await openCatalogue({ directory }).refresh();
  const index = indexCatalogue(programs);
  const chapters = findChapters(index.programs.filter(({ valid }) => valid));
  if (chapters.length === 0) throw new Error(`${directory} has no numbered folders`);
  return { index, chapters };
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
