import { exercises, hasLessons } from "./course.ts";
import { strings, urls } from "./runtime.ts";
import { derive } from "./derive.ts";

interface NavigationItem {
  /** What a page gives as its `section` to be shown under this item. */
  readonly section: string;
  readonly label: string;
  readonly href: string;
}

export const navigation = derive((site): NavigationItem[] => [
  ...(hasLessons(site)
    ? [{ section: "course", label: strings.course.title, href: urls.page("lessons") }]
    : []),
  { section: "catalogue", label: strings.catalogue.title, href: urls.catalogue() },
  { section: "explorer", label: strings.explorer.title, href: urls.page("explorer") },
  { section: "taxonomy", label: strings.taxonomy.title, href: urls.page("taxonomy") },
  { section: "playground", label: strings.playground.title, href: urls.page("playground") },
  ...(exercises(site).size > 0
    ? [{ section: "progress", label: strings.progress.short, href: urls.page("progress") }]
    : []),
]);
