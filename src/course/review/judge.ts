import type { Rule } from "../../model/exercise-rules.ts";
import { groupBy } from "../../model/group-by.ts";
import { type Span, type Tags, uniqueSpans } from "../../model/tags.ts";
import { unwatched, type Watchdog } from "../../model/watchdog.ts";
import { chainFollower } from "../../pipeline/chain.ts";
import { isMeta } from "../../pipeline/cost.ts";
import type { Occurrence } from "../../pipeline/occurrences.ts";
import { matchTaxa } from "../patterns.ts";
import { inTriple, relatesStatements } from "./statements.ts";
import type { Expectations, Finding, Submission } from "./types.ts";

/**
 * All that is wrong with a submission: what it lacks, what it must not use, then what has not been
 * taught. An invalid one gets its fault alone. Throws a `HerbariumError` if a rule is malformed.
 */
export function judge(
  { taxa, fault }: Submission,
  { requires, forbids, isUntaught, constructOf }: Expectations,
  watchdog: Watchdog = unwatched,
): Finding[] {
  if (fault) return [{ kind: "invalid", fault }];
  const findings: Finding[] = [];
  // A taxon is told once, and one that the exercise requires is never held against the student.
  const settled = new Set<string>();
  for (const rule of requires) {
    const found = findRule(rule, taxa, watchdog);
    if (found.taxa.length === 0) findings.push({ kind: "missing", rule });
    for (const taxon of found.taxa) settled.add(taxon);
  }
  for (const rule of forbids) {
    const found = findRule(rule, taxa, watchdog);
    if (found.taxa.length > 0) findings.push({ kind: "forbidden", rule, ...found });
    if (typeof rule === "string") for (const taxon of found.taxa) settled.add(taxon);
  }
  const untaught = [...taxa].filter(([it]) => !isMeta(it) && !settled.has(it) && isUntaught?.(it));
  for (const [taxon, uses] of groupBy(untaught, ([it]) => constructOf?.(it) ?? it)) {
    findings.push({
      kind: "untaught",
      taxon,
      spans: uniqueSpans(uses.flatMap(([, spans]) => spans)),
    });
  }
  return findings;
}

/** Where a program shows what a rule describes. For a triple, these are the places of its subject. */
function findRule(rule: Rule, tags: Tags, watchdog: Watchdog): { taxa: string[]; spans: Span[] } {
  const taxa = Array.from(tags, ([name, spans], id) => ({ id, name, spans }));
  const isAboutStatements = relatesStatements(rule);
  const taxonOf = new Map<Occurrence, string>();
  const occurrencesOf = (pattern: string): Occurrence[] => {
    const names = (name: string): boolean => matchTaxa(pattern, [{ name }], watchdog).length > 0;
    return matchTaxa(pattern, taxa, watchdog).flatMap(({ id, name, spans }) =>
      spans.flatMap(([start, end], position) => {
        const own = { taxon: id, position, start, end };
        const occurrence = isAboutStatements ? inTriple(name, own, names) : own;
        if (occurrence) taxonOf.set(occurrence, name);
        return occurrence ?? [];
      }),
    );
  };
  const found = chainFollower([rule].flat())(occurrencesOf);
  return {
    taxa: [...new Set(found.flatMap((it) => taxonOf.get(it) ?? []))],
    spans: uniqueSpans(found.map(({ start, end }) => [start, end])),
  };
}
