import { joinSlugs, pageSlug, programSlug, taxonSlug } from "./slug.ts";

export interface UrlConfig {
  readonly base: string;
  readonly prefix: string;
  readonly trailingSlash: "always" | "never" | "ignore";
  readonly format: "directory" | "file" | "preserve";
}

/** Every URL of the catalogue, from the root of the origin. None is assembled anywhere else. */
export interface Urls {
  /** A page, by its route under the prefix: `"explorer"`, or `""` for the home page. */
  page(route: string): string;
  /** A file that is no page, by its path under the prefix. */
  file(path: string): string;
  /** A file of the public folder, which lies outside the prefix. */
  publicFile(path: string): string;
  program(path: string): string;
  /** The code of a program, to download. */
  source(path: string): string;
  taxon(name: string, page?: number): string;
  /** The list of all programs. */
  catalogue(page?: number): string;
}

export function createUrls({ base, prefix, trailingSlash, format }: UrlConfig): Urls {
  const baseFolder = base.replace(/^\/|\/$/g, "");
  const file = (path: string): string => `/${joinSlugs(baseFolder, prefix, path)}`;

  function page(route: string): string {
    const path = file(route);
    if (path === "/") return path;
    const isSiteRoot = !prefix && !route;
    if (format !== "directory" && !isSiteRoot) return `${path}.html`;
    return trailingSlash === "never" ? path : `${path}/`;
  }

  return {
    page,
    file,
    publicFile: (path) =>
      `/${joinSlugs(baseFolder, path.split("/").map(encodeURIComponent).join("/"))}`,
    program: (path) => page(`programs/${programSlug(path)}`),
    source: (path) => file(sourceFile(path)),
    taxon: (name, number = 1) => page(joinSlugs("taxa", taxonSlug(name), pageSlug(number))),
    catalogue: (number = 1) => page(joinSlugs("catalogue", pageSlug(number))),
  };
}

/** Where the code of a program is written, under the prefix. */
export function sourceFile(path: string): string {
  return `sources/${programSlug(path)}.py`;
}
