import { LEVELS } from "../../../../src/taxonomy/levels.ts";
import { capitalise } from "../../locales/capitalise.ts";
import { groupBy } from "../../../../src/model/group-by.ts";
import { derive } from "../../site/derive.ts";
import { familyOf, familyRank } from "../../site/families.ts";
import { folderLinks } from "../../site/folders.ts";
import type { Choice, Field } from "../../site/links/filter-state.ts";
import { lang, strings, t } from "../../site/runtime.ts";
import { taxaByName } from "../../site/taxa.ts";
import { catalogueFile } from "./catalogue-file.ts";
import { readCollection, TOPICS } from "./filter/collection.ts";
import { createSelector } from "./filter/select.ts";
import { shortList } from "./short-list.ts";

/** A choice as the page offers it, before any is made. */
export interface Offer extends Choice {
  readonly label: string;
  readonly count: number;
}

/** What the filters offer. A field that cannot tell two programs apart has no offer. */
export const facets = derive((site) => {
  const collection = readCollection(catalogueFile(site));
  const count = createSelector(collection, new Set(), lang).counter([]);
  const offer = (field: Field, value: string, label: string): Offer => {
    return { field, value, label, count: count({ field, value }) };
  };
  const telling = (offers: Offer[]): Offer[] => {
    const found = offers.filter((it) => it.count > 0);
    return found.some((it) => it.count < collection.order.length) ? found : [];
  };
  const heading = (taxon: string): string => capitalise(site.describe(taxon).title, taxon);
  const topics = taxaByName(site).get(TOPICS.slice(0, -1))?.children ?? [];
  const families = [...groupBy(shortList(site), familyOf)];

  return {
    lessons: site.syllabus.lessons.map(({ title }, rank) =>
      offer("after", `${rank + 1}`, t(strings.course.afterLesson, { number: rank + 1, title })),
    ),
    levels: telling(LEVELS.map((level) => offer("level", level, strings.levels[level]))),
    folders: telling(
      [...folderLinks(site)].map(([name, { title }]) => offer("folder", name, title)),
    ),
    topics: telling(
      topics.map(({ name }) => offer("topic", name.slice(TOPICS.length), heading(name))),
    ),
    progress: [
      offer("done", "no", strings.filters.notDone),
      offer("done", "yes", strings.filters.done),
    ],
    families: families
      .sort(([a], [b]) => familyRank(a) - familyRank(b))
      .map(([family, names]) => ({
        family,
        title: heading(family),
        concepts: names.map((name) => ({
          wanted: offer("with", name, site.describe(name).title),
          unwanted: offer("without", name, site.describe(name).title),
        })),
      })),
  };
});
