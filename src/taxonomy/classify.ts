import { toTags, type Occurrence } from "../model/tags.ts";
import type { Watchdog } from "../model/watchdog.ts";
import { deduplicate } from "./deduplicate.ts";
import { createMapper } from "./mapper.ts";
import type { Rule } from "./rule.ts";
import type { Taxonomy } from "./types.ts";

export function createTaxonomy(rules: readonly Rule[], watchdog: Watchdog): Taxonomy {
  const mapLabels = createMapper(rules, watchdog);
  return {
    classify(labels) {
      const taxa = new Map<string, readonly Occurrence[]>();
      mapLabels(labels, (taxon, occurrences) => {
        taxa.set(taxon, taxa.get(taxon)?.concat(occurrences) ?? occurrences);
      });
      return toTags(deduplicate(taxa));
    },
  };
}
