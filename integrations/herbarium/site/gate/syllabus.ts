import { loadCourse } from "../../../../src/catalogue/load-course.ts";
import type { Catalogue } from "../../../../src/catalogue/types.ts";
import { BEGINNER, impart } from "../../../../src/course/standing.ts";
import type { MatchedCourse } from "../../../../src/course/syllabus/match.ts";
import type { Lesson } from "../../../../src/course/types.ts";
import { isMeta } from "../../../../src/pipeline/cost.ts";
import { indexPrograms } from "../../../../src/pipeline/index-programs.ts";
import { pick } from "../../../../src/pipeline/program-index.ts";
import { HerbariumError, type Warn } from "../../../../src/model/problem.ts";
import { findSyllabus } from "../../../../src/sources/text/find-syllabus.ts";
import type { Site } from "../types.ts";

type Published = Pick<Site, "programs" | "mask">;

const NO_SYLLABUS: Site["syllabus"] = { title: "", lessons: [] };

/** What a site may say of the syllabus. One that cannot be read gets a warning and no page. */
export function publishSyllabus(
  { directory, programs }: Pick<Catalogue, "directory" | "programs">,
  published: Published,
  warn: Warn,
): Site["syllabus"] {
  const file = findSyllabus(directory);
  if (file === undefined) return NO_SYLLABUS;
  try {
    const course = loadCourse(file, programs);
    for (const problem of [...course.errors, ...course.warnings]) warn(problem);
    return { title: published.mask(course.title), lessons: publicLessons(course, published) };
  } catch (error) {
    if (!(error instanceof HerbariumError)) throw error;
    warn(error.problem);
    return NO_SYLLABUS;
  }
}

/**
 * No pattern is kept, as it may spell an unpublished name. A class that has studied an unpublished
 * program still knows its concepts: those that published programs feature count as taught.
 */
function publicLessons({ index, lessons }: MatchedCourse, { programs, mask }: Published): Lesson[] {
  const shown = indexPrograms(programs).index;
  const publicIds = new Map(shown.programs.map(({ path, id }) => [path, id]));
  const keepPublic = (ids: readonly number[]): number[] =>
    pick(index.programs, ids).flatMap(({ path }) => publicIds.get(path) ?? []);

  return lessons.map(({ title, description, studied, taught, assigned }) => {
    const withheld = studied.filter((id) => keepPublic([id]).length === 0);
    const { knowledge } = impart(index, BEGINNER, { studied: withheld, taught });
    const known = shown.taxa.filter(({ name }) => knowledge.has(name) && !isMeta(name));
    return {
      title: mask(title),
      description: mask(description),
      studied: keepPublic(studied),
      taught: known.map(({ id }) => id),
      assigned: keepPublic(assigned),
    };
  });
}
