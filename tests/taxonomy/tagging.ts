import { defaultTaxonomy } from "../../src/taxonomy/default.ts";
import { isWithin } from "../../src/taxonomy/tree.ts";
import { labeller } from "../labels/labelling.ts";

const taxonomy = defaultTaxonomy();

/** The taxa of a program under the default taxonomy. */
export function taxaOf(source) {
  return [...taxonomy.classify(labeller.label(source, "full").labels).keys()];
}

/** Whether a taxon, or a descendant of it, is among these. */
export function features(taxa, taxon) {
  return taxa.some((found) => isWithin(found, taxon));
}
