import type { Problem } from "../model/problem.ts";
import { closest } from "../model/suggest.ts";
import { lineage } from "../taxonomy/tree.ts";
import { nameOf } from "./names.ts";
import type { ProgramIndex } from "./program-index.ts";
import type { Unmatched, Warning } from "./resolve.ts";

/** The search takes longer than a whole pipeline, so only the first warnings get one. */
const MAX_SUGGESTIONS = 10;
const LONGEST_MISSPELLING = 200;

/** The name that a pattern which matches nothing may have meant. */
export function suggestName(index: ProgramIndex, { kind, pattern }: Unmatched): string | undefined {
  if (pattern.length > LONGEST_MISSPELLING) return undefined;
  const word = nameOf(pattern) ?? pattern;
  const paths = index.programs.map(({ path }) => path);
  if (kind === "program") return closest(word, paths);
  const taxa = index.taxa.flatMap(({ name }) => lineage(name));
  const folders = paths.flatMap((path) => lineage(path).slice(0, -1)).map((name) => `${name}/`);
  return closest(word, new Set([...taxa, ...folders]));
}

/** The warnings of a run, ready to print. */
export function withSuggestions(index: ProgramIndex, warnings: readonly Warning[]): Problem[] {
  return warnings.map(({ unmatched, ...problem }, rank) => {
    const name = unmatched && rank < MAX_SUGGESTIONS ? suggestName(index, unmatched) : undefined;
    return name === undefined ? problem : { ...problem, hint: `Did you mean "${name}"?` };
  });
}
