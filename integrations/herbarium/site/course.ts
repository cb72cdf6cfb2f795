/** What the pages of the course show, computed once for each state of the content. */
import type { Program } from "../../../src/catalogue/types.ts";
import { createSimilarity } from "../../../src/course/similar.ts";
import { isExercise } from "../../../src/course/steps.ts";
import { timeline } from "../../../src/course/timeline.ts";
import type { Course } from "../../../src/course/types.ts";
import { pick } from "../../../src/pipeline/program-index.ts";
import { indexOf } from "./index/files.ts";
import { derive } from "./derive.ts";
import { programsByPath } from "./programs.ts";
import type { Site } from "./types.ts";

export const courseOf = derive((site): Course => ({
  index: indexOf(site).index,
  lessons: site.syllabus.lessons,
}));

export const milestones = derive((site) => timeline(courseOf(site)));

export function hasLessons({ syllabus }: Site): boolean {
  return syllabus.lessons.length > 0;
}

/** By path, the programs that can be done, or be the end of a path. */
export const exercises = derive((site) => {
  const { index } = indexOf(site);
  const found = index.programs.filter((program) => isExercise(index, program));
  return new Map(found.map((program) => [program.path, program]));
});

export const similarity = derive((site) => createSimilarity(indexOf(site).index));

export interface Role {
  readonly kind: "studied" | "assigned";
  readonly number: number;
}

/** By path, the first place of each program in the syllabus. */
export const roles = derive((site) => {
  const { index, lessons } = courseOf(site);
  const found = new Map<string, Role>();
  lessons.forEach((lesson, rank) => {
    for (const kind of ["studied", "assigned"] as const) {
      for (const { path } of pick(index.programs, lesson[kind])) {
        if (!found.has(path)) found.set(path, { kind, number: rank + 1 });
      }
    }
  });
  return found;
});

/** The programs of the site that bear these ids in its index. */
export function programsOf(site: Site, ids: readonly number[]): Program[] {
  const indexed = pick(indexOf(site).index.programs, ids);
  return indexed.flatMap(({ path }) => programsByPath(site).get(path) ?? []);
}

/** The static paths of a route that has one page, or none. */
export function pageIf(isWanted: boolean): { params: { page: undefined } }[] {
  return isWanted ? [{ params: { page: undefined } }] : [];
}
