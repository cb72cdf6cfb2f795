import type { Program } from "../../../../src/catalogue/types.ts";
import { milestones } from "../../site/course.ts";
import { derive } from "../../site/derive.ts";
import { entries } from "../../site/entries.ts";
import { courseOrder, folderNames } from "../../site/folders.ts";
import { programsFile } from "../../site/index/files.ts";
import { ratings } from "../../site/ratings.ts";
import { lang } from "../../site/runtime.ts";
import type { Site } from "../../site/types.ts";
import { CATALOGUE_VERSION, type CatalogueFile } from "./format.ts";

/** Above the position of any level. */
const UNRATED = 99;

export const catalogueFile = derive((site): CatalogueFile => {
  const { programs } = site;
  // The index numbers programs in the order of their paths, which is that of the site.
  const ids = new Map(programs.map((program, id) => [program, id]));
  const idsOf = (some: readonly Program[]): number[] => some.flatMap((it) => ids.get(it) ?? []);
  const positionOf = (program: Program): number => ratings(site)(program).position ?? UNRATED;
  const titles = new Intl.Collator(lang, { numeric: true });
  const listed = courseOrder(site);
  return {
    version: CATALOGUE_VERSION,
    digest: programsFile(site).digest,
    orders: {
      course: idsOf(listed),
      level: idsOf(listed.toSorted((a, b) => positionOf(a) - positionOf(b) || a.sloc - b.sloc)),
      title: idsOf(listed.toSorted((a, b) => titles.compare(a.title, b.title))),
    },
    badges: programs.map((program) => entries(site)(program).badge ?? ""),
    summaries: programs.map((program) => site.statement(program).summary),
    folders: programs.map(folderNames(site)),
    lessons: firstLessons(site),
  };
});

/** A lesson opens what it studies, what it assigns, and all else that needs nothing untaught. */
function firstLessons(site: Site): number[] {
  const numbers = site.programs.map(() => 0);
  for (const { number, lesson, unlocked } of milestones(site).toReversed()) {
    const opened = unlocked.map(({ program }) => program.id);
    for (const id of [...lesson.studied, ...lesson.assigned, ...opened]) numbers[id] = number;
  }
  return numbers;
}
