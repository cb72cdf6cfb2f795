import { matchNames } from "../pipeline/match.ts";
import { patternOf } from "../pipeline/names.ts";
import type { IndexedProgram, IndexedTaxon, ProgramIndex } from "../pipeline/program-index.ts";
import { suggestName } from "../pipeline/suggestions.ts";
import type { Watchdog } from "../model/watchdog.ts";

/** Matches patterns as pipelines do, and also takes the wildcards of a shell. */
export interface Finder {
  programs(pattern: string): IndexedProgram[];
  taxa(pattern: string): IndexedTaxon[];
  /** What a pattern that matches nothing may have meant, as a hint. */
  suggest(kind: "program" | "taxon", pattern: string): string | undefined;
}

/** The search is slow, and a syllabus meant for another folder would need one for each line. */
const MAX_SUGGESTIONS = 20;

export function createFinder(index: ProgramIndex, watchdog: Watchdog): Finder {
  const byPath = new Map(index.programs.map((program) => [program.path, program]));
  let suggestions = 0;
  return {
    programs(pattern) {
      const path = pattern.replace(/^\.\//, "");
      const named = byPath.get(path) ?? byPath.get(path.replaceAll("\\", "/"));
      if (named) return [named];
      return matchNames(expand(path), "anywhere", index.programs, ({ path }) => path, watchdog);
    },
    taxa: (pattern) => matchTaxa(pattern, index.taxa, watchdog),
    suggest(kind, pattern) {
      if (++suggestions > MAX_SUGGESTIONS) return undefined;
      const name = suggestName(index, { kind, pattern });
      return name && `Did you mean "${name}"?`;
    },
  };
}

/** The taxa that a pattern matches, with the wildcards of a shell. */
export function matchTaxa<Taxon extends { readonly name: string }>(
  pattern: string,
  taxa: readonly Taxon[],
  watchdog: Watchdog,
): Taxon[] {
  return matchNames(expand(pattern), "word", taxa, ({ name }) => name, watchdog);
}

/** A star that repeats a plain character, or nothing. Nobody means that as a regular expression. */
const WILDCARD = /(?<![.)\]\\]|\\.)\*/;

const EXPANSIONS: Readonly<Record<string, string>> = {
  "**/": "(?:.*/)?",
  "**": ".*",
  "*": "[^/]*",
};

function expand(pattern: string): string {
  if (!WILDCARD.test(pattern)) return pattern;
  const parts = pattern.replace(/\/$/, "").split(/(\*\*\/|\*\*|\*)/);
  const expanded = parts.map((part, rank) => (rank % 2 === 0 ? patternOf(part) : EXPANSIONS[part]));
  return `${expanded.join("")}(?:/.*)?$`;
}
