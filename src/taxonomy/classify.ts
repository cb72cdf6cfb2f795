import { toTags, type Occurrence } from "../model/tags.ts";
import type { Watchdog } from "../model/watchdog.ts";
import { deduplicate } from "./deduplicate.ts";
import { createMapper } from "./mapper.ts";
import type { Mapping } from "./mapping.ts";
import type { Taxonomy } from "./types.ts";

export function createTaxonomy(mappings: readonly Mapping[], watchdog: Watchdog): Taxonomy {
  const mapLabels = createMapper(mappings, watchdog);
  return {
    classify(labels) {
      const taxa = new Map<string, Occurrence[]>();
      mapLabels(labels, (taxon, occurrences) => {
        const gathered = taxa.get(taxon);
        // Each literal is a label of its own, so one taxon may gather thousands of lists.
        if (gathered) for (const occurrence of occurrences) gathered.push(occurrence);
        else taxa.set(taxon, [...occurrences]);
      });
      return toTags(deduplicate(taxa));
    },
  };
}
