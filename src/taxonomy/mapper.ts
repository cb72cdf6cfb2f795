import type { Problem } from "../problems/problem.ts";
import type { Watchdog } from "../problems/watchdog.ts";
import type { Rule } from "./rule.ts";

/** Gives a table that has the taxa of these labels. A taxon comes once for each row that gives it. */
type Mapper = (labels: Iterable<string>) => ReadonlyMap<string, readonly string[]>;

/** A hint may name a taxon in place of a label. */
const TAXON = /^[\p{L}\p{M}\p{N}_]+\/./u;

const NO_TAXA: readonly string[] = [];

export function createMapper(rules: readonly Rule[], watchdog: Watchdog): Mapper {
  const known = new Map<string, readonly string[]>();
  const rulesByFeature = new Map<string, Rule[]>();
  let running: Rule | undefined;
  let runningOn = "";

  function rulesFor(label: string): Rule[] {
    const feature = label.slice(0, label.indexOf(":") + 1) || label;
    let found = rulesByFeature.get(feature);
    if (!found) {
      found = rules.filter(
        ({ prefix }) => prefix.startsWith(feature) || feature.startsWith(prefix),
      );
      rulesByFeature.set(feature, found);
    }
    return found;
  }

  function taxaOf(label: string): readonly string[] {
    if (TAXON.test(label)) return [label];
    let taxa = NO_TAXA;
    runningOn = label;
    for (running of rulesFor(label)) {
      const taxon = label.startsWith(running.prefix) && running.apply(label);
      if (taxon) taxa = [...taxa, taxon];
    }
    return taxa;
  }

  return (labels) => {
    const unknown: string[] = [];
    for (const label of labels) if (!known.has(label)) unknown.push(label);
    const learn = (): void => {
      for (const label of unknown) known.set(label, taxaOf(label));
    };
    // The watchdog costs far more than a match, so it watches a whole program at once.
    if (unknown.length > 0) watchdog(learn, () => runaway(running, runningOn));
    return known;
  };
}

function runaway(rule: Rule | undefined, label: string): Problem {
  return {
    file: rule?.row.file,
    line: rule?.row.line,
    message: `the pattern "${rule?.row.pattern}" takes too long on the label "${label.slice(0, 80)}"`,
    hint: "Avoid a repetition inside a repetition, such as (.+)+.",
  };
}
