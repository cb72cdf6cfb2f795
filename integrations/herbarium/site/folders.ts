import { dirname } from "node:path/posix";
import type { Program } from "../../../src/catalogue/types.ts";
import { splitSection } from "../../../src/model/file-kinds.ts";
import { groupBy } from "../../../src/model/group-by.ts";
import { inCourseOrder } from "./course-order.ts";
import { roles } from "./course.ts";
import { derive } from "./derive.ts";
import { paginate } from "./paginate.ts";
import { coursePlaceOf } from "./places.ts";
import { ratings } from "./ratings.ts";
import { strings, urls } from "./runtime.ts";
import { segmentSlug } from "./slug.ts";
import type { Site } from "./types.ts";

const PROGRAMS_PER_PAGE = 100;

/** The name under which programs outside any folder are gathered. */
const TOP_LEVEL = ".";

/** The programs under one heading of the list. */
export interface Folder {
  readonly name: string;
  readonly title: string;
  readonly id: string;
  readonly programs: readonly Program[];
}

/** By path, the titles of the documents that have sections, and of those beside them. */
const chapters = derive(({ programs, documents }) => {
  const parts = programs.map(coursePlaceOf);
  const folders = new Set(parts.filter(({ section }) => section).map(({ file }) => dirname(file)));
  const sectioned = [...programs, ...documents].filter(
    ({ path, isScript }) => !isScript && !splitSection(path).section && folders.has(dirname(path)),
  );
  return new Map(sectioned.map(({ path, title }) => [path, title]));
});

/** `folderNames(site)(program)`: the first folder on its path that not all programs share. */
export const folderNames = derive((site) => {
  const { programs } = site;
  const documents = chapters(site);
  /** A document is a folder of sections, and an exercise that is a folder is none. */
  const foldersOf = (program: Program): string[] => {
    const { file } = coursePlaceOf(program);
    return documents.has(file) ? file.split("/") : (program.folder ?? file).split("/").slice(0, -1);
  };
  const paths = programs.map(foldersOf);
  const [first = []] = paths;
  const parting = first.findIndex((name, rank) => paths.some((other) => other[rank] !== name));
  const depth = parting < 0 ? first.length : parting;
  const nameOf = (program: Program): string => {
    const folders = foldersOf(program);
    return folders.length > depth ? folders.slice(0, depth + 1).join("/") : TOP_LEVEL;
  };
  // Where each exercise has a folder of its own, headings would only repeat the titles.
  const count = new Set(programs.map(nameOf)).size;
  return count > 10 && count > programs.length * 0.75 ? () => TOP_LEVEL : nameOf;
});

/** Every program, in the order of the course. */
export const courseOrder = derive((site): Program[] => {
  const ranks = new Map([...roles(site).keys()].map((path, rank) => [path, rank]));
  const placed = site.programs.map((program) => {
    const folder = folderNames(site)(program);
    const { file, section } = coursePlaceOf(program);
    // Sections keep the order of their document.
    const place = section ? String(program.blocks[0]?.line ?? 0) : "";
    return {
      program,
      segments: [folder === TOP_LEVEL ? "" : lastSegment(folder), ...file.split("/"), place],
      rank: ranks.get(program.path),
      position: ratings(site)(program).position,
    };
  });
  return inCourseOrder(placed).map(({ program }) => program);
});

const ranks = derive((site) => new Map(courseOrder(site).map((program, rank) => [program, rank])));

export const cataloguePages = derive((site) => paginate(courseOrder(site), PROGRAMS_PER_PAGE));

/** The programs on either side of one, in the order of the course. */
export function neighboursOf(
  site: Site,
  program: Program,
): Record<"previous" | "next", Program | undefined> {
  const rank = ranks(site).get(program) ?? NaN;
  return { previous: courseOrder(site)[rank - 1], next: courseOrder(site)[rank + 1] };
}

/** By name, where each folder starts in the list of all programs. */
export const folderLinks = derive((site) => {
  const links = new Map<string, { title: string; href: string; size: number }>();
  for (const { items, number } of cataloguePages(site)) {
    for (const { name, title, id, programs } of groupByFolder(site, items)) {
      const link = links.get(name) ?? { title, href: `${urls.catalogue(number)}#${id}`, size: 0 };
      links.set(name, { ...link, size: link.size + programs.length });
    }
  }
  return links;
});

export function groupByFolder(site: Site, programs: readonly Program[]): Folder[] {
  return Array.from(groupBy(programs, folderNames(site)), ([name, members]) => ({
    name,
    title:
      name === TOP_LEVEL
        ? strings.catalogue.topLevel
        : (chapters(site).get(name) ?? titleOf(lastSegment(name))),
    id: name === TOP_LEVEL ? "top-level" : `folder-${segmentSlug(name)}`,
    programs: members,
  }));
}

/** The breadcrumbs of a program's page. */
export function trailOf(site: Site, program: Program): { title: string; href: string }[] {
  const all = { title: strings.catalogue.title, href: urls.catalogue() };
  const name = folderNames(site)(program);
  const folder = folderLinks(site).get(name);
  // The page of a section names its document itself.
  return name !== TOP_LEVEL && !chapters(site).has(name) && folder ? [all, folder] : [all];
}

function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function titleOf(folder: string): string {
  const words = folder.replace(/[_-]+/g, " ").trim() || folder;
  return words.replace(/\p{L}/u, (letter) => letter.toUpperCase());
}
