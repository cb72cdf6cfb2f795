import { realpathSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE } from "./installation.ts";
import { locateModules } from "./installed-astro.ts";
import { canReach } from "./reach.ts";
import { scratchPlaces } from "./scratch.ts";

/** Where to make an Astro project that can use this installation, if there is such a place. */
export function findWorkspacePlace(): string | undefined {
  const { temporary, cache } = scratchPlaces();
  const modules = locateModules();
  // The native call sees through the drive letter that Windows gives to a share.
  const folders = [PACKAGE, modules, join(modules, "astro")].map((it) => realpathSync.native(it));
  return [temporary, cache].find((place) => folders.every((folder) => canReach(place, folder)));
}
