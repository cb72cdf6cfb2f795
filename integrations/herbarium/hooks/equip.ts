/** Gives the tasks of a site what lies outside its programs: pytest's settings, and packages. */
import { withSurroundings } from "../../../src/practice/node/surroundings.ts";
import { supplyPackages } from "../../../src/practice/packages/supply.ts";
import { taskOf } from "../../../src/practice/task.ts";
import type { Site, SiteFile } from "../site/types.ts";
import type { Inputs } from "./inputs.ts";

type Published = Pick<
  Site,
  "directory" | "options" | "programs" | "documents" | "parser" | "urls" | "warn"
>;

/** Adds the wheels that are needed to `files`. */
export async function createEquipper(
  { directory, options, programs, documents, parser, urls, warn }: Published,
  { packages, catalogue: { cache } }: Inputs,
  files: Map<string, SiteFile>,
): Promise<Site["equip"]> {
  if (!packages || !options.practice) return (task) => withSurroundings(task, directory);
  const byPath = new Map([...programs, ...documents].map((it) => [it.path, it]));
  const supply = await supplyPackages(
    programs.map((program) => taskOf(program, byPath, parser)),
    { packages, cache },
    ({ file_name: name, sha256 }, bytes) => {
      const path = `packages/${sha256.slice(0, 16)}/${name}`;
      files.set(path, { type: "application/zip", read: () => bytes });
      return urls.file(path);
    },
    warn,
  );
  return (task) => supply(withSurroundings(task, directory));
}
