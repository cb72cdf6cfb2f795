import type { Program } from "../../../src/catalogue/types.ts";
import { strings, urls } from "./runtime.ts";
import { segmentSlug } from "./slug.ts";
import { derive } from "./derive.ts";
import { paginate } from "./paginate.ts";
import type { Site } from "./types.ts";

const PROGRAMS_PER_PAGE = 100;

/** The programs under one top-level folder. The name is empty for those outside any. */
export interface Folder {
  readonly name: string;
  readonly title: string;
  readonly id: string;
  readonly programs: readonly Program[];
}

/** `ex2` comes before `ex10`. The locale is fixed, so that every machine builds the same pages. */
const collator = new Intl.Collator("en", { numeric: true });

const byFolder = derive(({ programs }) =>
  programs.toSorted(
    (a, b) => collator.compare(folderOf(a), folderOf(b)) || collator.compare(a.path, b.path),
  ),
);

const ranks = derive((site) => new Map(byFolder(site).map((program, rank) => [program, rank])));

export const cataloguePages = derive((site) => paginate(byFolder(site), PROGRAMS_PER_PAGE));

/** The programs on either side of one, within its folder. */
export function neighboursOf(
  site: Site,
  program: Program,
): Record<"previous" | "next", Program | undefined> {
  const at = (step: number): Program | undefined => {
    const other = byFolder(site)[(ranks(site).get(program) ?? 0) + step];
    return other && folderOf(other) === folderOf(program) ? other : undefined;
  };
  return { previous: at(-1), next: at(1) };
}

/** Where each folder starts in the list of all programs. */
export const folderLinks = derive((site) => {
  const links = new Map<string, { title: string; href: string; size: number }>();
  for (const { items, number } of cataloguePages(site)) {
    for (const { name, title, id, programs } of groupByFolder(items)) {
      const link = links.get(name) ?? { title, href: `${urls.catalogue(number)}#${id}`, size: 0 };
      links.set(name, { ...link, size: link.size + programs.length });
    }
  }
  return links;
});

export function groupByFolder(programs: readonly Program[]): Folder[] {
  return [...new Set(programs.map(folderOf))].map((name) => ({
    name,
    title: name ? titleOf(name) : strings.catalogue.topLevel,
    id: name ? `folder-${segmentSlug(name)}` : "top-level",
    programs: programs.filter((program) => folderOf(program) === name),
  }));
}

/** The breadcrumbs of a program's page. */
export function trailOf(site: Site, program: Program): { title: string; href: string }[] {
  const all = { title: strings.catalogue.title, href: urls.catalogue() };
  const name = folderOf(program);
  const folder = folderLinks(site).get(name);
  return name && folder ? [all, folder] : [all];
}

function folderOf({ path }: Program): string {
  return path.slice(0, Math.max(0, path.indexOf("/")));
}

function titleOf(folder: string): string {
  const words = folder.replace(/[_-]+/g, " ").trim() || folder;
  return words.replace(/\p{L}/u, (letter) => letter.toUpperCase());
}
