/** `astro-herbarium/catalogue`: the published catalogue, for the pages of the user's own site. */
import { parentOf } from "../../../src/taxonomy/tree.ts";
import { getSite } from "../site/current.ts";
import { gradeOf } from "../site/ratings.ts";
import { taxaByName } from "../site/taxa.ts";
import { dataOf } from "./exercise-data.ts";
import { selectPrograms } from "./select.ts";
import type { ProgramEntry, ProgramQuery, TaxonEntry } from "./types.ts";

export type {
  Level,
  PipelineCommand,
  ProgramEntry,
  ProgramQuery,
  TaxonEntry,
  Weight,
} from "./types.ts";

/** The programs that a pipeline selects, or all of them, cheapest first. */
export async function getPrograms(query: ProgramQuery = {}): Promise<ProgramEntry[]> {
  const site = await getSite();
  return selectPrograms(site, query).map(({ program, cost }) => ({
    ...dataOf(site, program),
    statementHtml: site.statement(program).html,
    cost,
  }));
}

/** The taxa of the published programs and their ancestors, sorted by name. */
export async function getTaxa(): Promise<TaxonEntry[]> {
  const site = await getSite();
  return Array.from(taxaByName(site).values(), ({ name, programs }) => ({
    name,
    url: site.urls.taxon(name),
    title: site.describe(name).title,
    description: site.describe(name).text,
    ...gradeOf(site, name),
    parent: parentOf(name),
    programs: programs.map(({ path }) => path),
  }));
}
