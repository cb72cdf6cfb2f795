import type { Labels, Occurrence } from "../model/tags.ts";
import type { Problem } from "../model/problem.ts";
import type { Watchdog } from "../model/watchdog.ts";
import type { Mapping } from "./mapping.ts";

/** Tells of each taxon of each label. A taxon comes once for each row that gives it. */
type Mapper = (labels: Labels, found: (taxon: string, at: readonly Occurrence[]) => void) => void;

/** A hint may name a taxon in place of a label. */
const TAXON = /^[\p{L}\p{M}\p{N}_]+\/./u;

export function createMapper(mappings: readonly Mapping[], watchdog: Watchdog): Mapper {
  const known = new Map<string, readonly string[]>();
  const mappingsByFeature = new Map<string, Mapping[]>();
  let running: Mapping | undefined;
  let runningOn = "";

  function mappingsFor(feature: string): Mapping[] {
    let found = mappingsByFeature.get(feature);
    if (!found) {
      found = mappings.filter(
        ({ prefix }) => prefix.startsWith(feature) || feature.startsWith(prefix),
      );
      mappingsByFeature.set(feature, found);
    }
    return found;
  }

  function learn(label: string, candidates: readonly Mapping[]): readonly string[] {
    const taxa = [];
    runningOn = label;
    for (running of candidates) {
      const taxon = label.startsWith(running.prefix) && running.apply(label);
      if (taxon) taxa.push(taxon);
    }
    known.set(label, taxa);
    return taxa;
  }

  return (labels, found) => {
    let feature = "";
    let candidates: readonly Mapping[] = [];
    const map = (occurrences: readonly Occurrence[], label: string): void => {
      // The labels of a feature come together.
      if (!feature.endsWith(":") || !label.startsWith(feature)) {
        if (label.includes("/") && TAXON.test(label)) return found(label, occurrences);
        feature = label.slice(0, label.indexOf(":") + 1) || label;
        candidates = mappingsFor(feature);
      }
      // Most labels only feed others: remembering each of them would cost more than the rest.
      if (candidates.length === 0) return;
      for (const taxon of known.get(label) ?? learn(label, candidates)) found(taxon, occurrences);
    };
    // The watchdog costs far more than a match, so it watches a whole program at once.
    watchdog(
      () => labels.forEach(map),
      () => runaway(running, runningOn),
    );
  };
}

function runaway(mapping: Mapping | undefined, label: string): Problem {
  return {
    file: mapping?.row.file,
    line: mapping?.row.line,
    message: `the pattern "${mapping?.row.pattern}" takes too long on the label "${label.slice(0, 80)}"`,
    hint: "Avoid a repetition inside a repetition, such as (.+)+.",
  };
}
