import type { Program } from "../../../../src/catalogue/types.ts";
import { storeIndex } from "../../../../src/pipeline/stored-index.ts";
import { milestones } from "../../site/course.ts";
import { derive } from "../../site/derive.ts";
import { entries } from "../../site/entries.ts";
import { courseOrder, folderNames } from "../../site/folders.ts";
import { indexOf } from "../../site/index/files.ts";
import { isFilterable } from "../../site/links/filter-state.ts";
import { ratings } from "../../site/ratings.ts";
import { taxaByName } from "../../site/taxa.ts";
import type { Site } from "../../site/types.ts";
import { CATALOGUE_VERSION, type CatalogueFile } from "./format.ts";

export const catalogueFile = derive((site): CatalogueFile => {
  // The index numbers programs in the order of their paths, which is that of the site.
  const { programs } = site;
  const ids = new Map(programs.map((program, id) => [program, id]));
  const stored = storeIndex(indexOf(site).index);
  const postings = new Map(stored.taxa.map((name, id) => [name, stored.postings[id]]));
  const taxa = [...taxaByName(site).keys()].filter(isFilterable);
  const ranks = new Map(taxa.map((name, rank) => [name, rank]));
  const rated = programs.map(ratings(site));
  const placeOf = (program: Program): string => entries(site)(program).place;
  return {
    version: CATALOGUE_VERSION,
    programs: programs.map((it) => [it.path, it.title, site.statement(it).summary]),
    ...(stored.aliases && { aliases: stored.aliases }),
    sloc: programs.map(({ sloc, fault, hasCode }) => (hasCode && !fault ? sloc : 0)),
    importations: stored.importations,
    taxa: taxa.map((name) => [name, site.describe(name).title]),
    postings: taxa.map((name) => postings.get(name) ?? []),
    order: courseOrder(site).flatMap((program) => ids.get(program) ?? []),
    positions: rated.map(({ position }) => position ?? null),
    keyConcepts: rated.map(({ keyConcepts }) => keyConcepts.flatMap((it) => ranks.get(it) ?? [])),
    badges: programs.map((program) => entries(site)(program).badge ?? ""),
    places: programs.map((it) => (placeOf(it) === it.path ? "" : placeOf(it))),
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
