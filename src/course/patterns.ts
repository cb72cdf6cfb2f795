import { matchNames } from "../pipeline/match.ts";
import { matchPrograms, programsAt } from "../pipeline/match-programs.ts";
import { patternOf } from "../pipeline/names.ts";
import type { IndexedProgram, IndexedTaxon, ProgramIndex } from "../pipeline/program-index.ts";
import { suggestName } from "../pipeline/suggestions.ts";
import { HerbariumError } from "../model/problem.ts";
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
  let suggestions = 0;
  const aliases = index.programs.flatMap((program) =>
    program.aliases.map((name) => ({ name, program })),
  );

  function match(pattern: string): IndexedProgram[] {
    const found = matchPrograms(expand(pattern), index.programs, watchdog);
    if (found.length > 0) return found;
    const aliased = matchNames(expand(pattern), "anywhere", aliases, ({ name }) => name, watchdog);
    return [...new Set(aliased.map(({ program }) => program))];
  }

  function matchIfWellFormed(pattern: string): IndexedProgram[] {
    try {
      return match(pattern);
    } catch (error) {
      if (error instanceof HerbariumError) return [];
      throw error;
    }
  }

  return {
    programs(pattern) {
      const written = pattern.replace(/^\.[/\\]/, "");
      const slashed = written.replace(/\\+/g, "/");
      const named = [written, slashed]
        .map((path) => programsAt(path, index.programs))
        .find(({ length }) => length > 0);
      if (named) return named;
      if (slashed === written) return match(written);
      // A backslash is an escape if that names programs, else a separator of Windows.
      const found = [written, slashed].map(matchIfWellFormed).find(({ length }) => length > 0);
      return found ?? match(written);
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
