import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { foldersUpFrom } from "./find-upwards.ts";

/** The folder of Herbarium's `package.json`. */
export const PACKAGE = dirname(
  createRequire(import.meta.url).resolve("astro-herbarium/package.json"),
);

/** Where `cli/` is: `lib/` in the package, or the package itself if this runs from the sources. */
export const CODE = fileURLToPath(new URL("../..", import.meta.url));

const NAMES = z.record(z.string(), z.unknown()).catch({});
const MANIFEST = z.object({
  version: z.string().catch(""),
  dependencies: NAMES,
  optionalDependencies: NAMES,
  peerDependencies: NAMES,
  peerDependenciesMeta: NAMES,
});

/** An installed package. */
export interface Installed {
  /** Its real path. */
  readonly folder: string;
  readonly version: string;
}

/** The `node_modules` in which the code of a folder finds a package. */
export function findModules(name: string, folder: string): string | undefined {
  return foldersUpFrom(folder)
    .filter((it) => basename(it) !== "node_modules")
    .map((it) => join(it, "node_modules"))
    .find((modules) => existsSync(join(modules, name, "package.json")));
}

/**
 * A package and all that it needs, whoever installed them, by their place in a tree without links:
 * `""` for the package itself, then `node_modules/a`, and `node_modules/a/node_modules/b` on a clash.
 */
export function layOutPackages(root: string): Map<string, Installed> {
  const layout = new Map([["", readPackage(root)]]);
  for (const [place, { folder, needs }] of layout) {
    for (const name of needs) {
      const modules = findModules(name, folder);
      if (modules === undefined) continue;
      const real = realpathSync(join(modules, name));
      const seen = placesSeenFrom(place, name).find((it) => layout.has(it));
      if (seen !== undefined && layout.get(seen)?.folder === real) continue;
      layout.set(join(seen === undefined ? "" : place, "node_modules", name), readPackage(real));
    }
  }
  return layout;
}

function placesSeenFrom(place: string, name: string): string[] {
  const here = join(place, "node_modules", name);
  return dirname(place) === place ? [here] : [here, ...placesSeenFrom(dirname(place), name)];
}

function readPackage(folder: string): Installed & { readonly needs: readonly string[] } {
  const manifest = MANIFEST.parse(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")));
  const { version, dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta } =
    manifest;
  const peers = Object.keys(peerDependencies).filter((name) => !(name in peerDependenciesMeta));
  const needs = [...Object.keys({ ...dependencies, ...optionalDependencies }), ...peers];
  return { folder, version, needs };
}
