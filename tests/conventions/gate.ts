import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import { anyPattern } from "../../integrations/herbarium/site/gate/patterns.ts";
import type { CatalogueOptions } from "../../src/catalogue/types.ts";
import { formatProblem } from "../../src/model/problem.ts";
import { folder } from "../catalogue/folder.ts";

export interface Settings extends Partial<CatalogueOptions> {
  never?: string[];
  statement?: string[];
  allow?: string[];
  publishSolutions?: boolean;
}

/** What passes the gate of a folder. Tests write `hush` in what must not, and `given` in what must. */
export async function gate(files: Record<string, string>, settings: Settings = {}) {
  const { never = [], statement = [], allow = [], publishSolutions = false, ...others } = settings;
  const space = folder(files);
  const { catalogue, warnings } = await space.tag({ isWithheld: anyPattern(never), ...others });
  const site = publish(
    catalogue,
    { publish: { never, statement, allow }, publishSolutions },
    (it) => warnings.push(formatProblem(it)),
  );
  const pages = [...site.programs, ...site.documents];
  const paths = site.programs.map(({ path }) => path);
  return { ...space, catalogue, site, warnings, pages, paths, text: JSON.stringify(pages) };
}
