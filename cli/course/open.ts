import { loadLanguage } from "../../integrations/herbarium/locales/language.ts";
import { loadCourse } from "../../src/catalogue/load-course.ts";
import type { Program } from "../../src/catalogue/types.ts";
import type { MatchedCourse } from "../../src/course/syllabus/match.ts";
import { counted } from "../../src/model/counted.ts";
import { HerbariumError, type Warn } from "../../src/model/problem.ts";
import { findSyllabus } from "../../src/sources/text/find-syllabus.ts";
import { createDescriber } from "../../src/taxonomy/describe.ts";
import { ownDescriptions } from "./descriptions.ts";
import type { CourseSettings } from "./settings.ts";

/** The file that is named, or else the one in the folder, if any. */
export function syllabusOf({ syllabus, directory }: CourseSettings): string | undefined {
  return syllabus ?? findSyllabus(directory);
}

/** The error of a command that cannot do without a syllabus. */
export function noSyllabus({ directory }: CourseSettings): HerbariumError {
  return new HerbariumError({
    file: directory,
    message: "there is no syllabus.yaml here",
    hint: 'Write one, start from that of "herbarium plan --draft", or name one with --syllabus.',
  });
}

/** The course up to a lesson that it must have. Its faulty entries are only warned about. */
export function openCourse(
  settings: CourseSettings,
  programs: readonly Program[],
  after: number | undefined,
  warn: Warn,
): MatchedCourse {
  const file = syllabusOf(settings);
  if (file === undefined) throw noSyllabus(settings);
  const course = loadCourse(file, programs);
  for (const problem of [...course.errors, ...course.warnings]) warn(problem);
  const { length } = course.lessons;
  if (after === undefined || after <= length) return course;
  const message = `there is no lesson ${after} in a syllabus of ${counted(length, "lesson")}`;
  throw new HerbariumError({ file, message, hint: `Give --after a number from 0 to ${length}.` });
}

/** Taxa in the words of the site. */
export function taxonTitles(settings: CourseSettings): (taxon: string) => string {
  const { translation } = loadLanguage(settings.locale);
  const describe = createDescriber({ translation, own: ownDescriptions(settings) });
  return (taxon) => describe(taxon).title;
}
