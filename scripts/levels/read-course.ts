import { hash } from "node:crypto";
import { openCatalogue } from "../../src/catalogue/live.ts";
import { indexCatalogue } from "../../src/catalogue/load-course.ts";
import { type Chapter, findChapters } from "../../src/course/syllabus/chapters.ts";
import type { ProgramIndex } from "../../src/pipeline/program-index.ts";

/**
 * Tags a course whose programs are in one numbered folder for each chapter. Its index has digests
 * for paths, so that not even a tie is broken by the author's order.
 */
export async function readCourse(
  directory: string,
): Promise<{ index: ProgramIndex; chapters: Chapter[] }> {
  const { programs } = await openCatalogue({ directory }).refresh();
  const chapters = findChapters(indexCatalogue(programs).programs.filter(({ valid }) => valid));
  if (chapters.length === 0) throw new Error(`${directory} has no numbered folders`);

  const digest = (path: string): string => hash("sha256", path);
  const index = indexCatalogue(
    programs.map((it) => ({
      ...it,
      path: digest(it.path),
      importations: it.importations.map(digest),
    })),
  );
  const byDigest = new Map(index.programs.map((program) => [program.path, program]));
  const renamed = chapters.map((chapter) => ({
    ...chapter,
    programs: chapter.programs.flatMap(({ path }) => byDigest.get(digest(path)) ?? []),
  }));
  return { index, chapters: renamed };
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
