import type { Problem } from "../model/problem.ts";
import type { Watchdog } from "../model/watchdog.ts";
import { matchNames } from "./match.ts";
import { matchPrograms } from "./match-programs.ts";
import { endsLikeProgram } from "./names.ts";
import type { Locate } from "./occurrences.ts";
import type { IndexedProgram, IndexedTaxon, ProgramIndex } from "./program-index.ts";

/** A pattern that matches nothing, and what it was taken to name. */
export interface Unmatched {
  readonly kind: "taxon" | "program";
  readonly pattern: string;
}

export interface Warning extends Problem {
  readonly unmatched?: Unmatched | undefined;
}

/** What a criterion is evaluated with. */
export interface Context {
  readonly index: ProgramIndex;
  readonly locate: Locate;
  readonly watchdog: Watchdog;
  readonly warn: (warning: Warning) => void;
}

/** What a pattern names: taxa or programs, never both. */
export interface Named {
  readonly taxa: readonly IndexedTaxon[];
  readonly programs: readonly IndexedProgram[];
}

/** A pattern names programs if it ends like a file, or if it matches no taxon. */
export function resolvePattern(pattern: string, context: Context): Named {
  const { index, watchdog } = context;
  const isProgram = endsLikeProgram(pattern);
  const taxa = isProgram ? [] : matchTaxa(pattern, context);
  if (taxa.length > 0) return { taxa, programs: [] };
  const programs = matchPrograms(pattern, index.programs, watchdog);
  if (programs.length === 0) context.warn(noMatch(isProgram ? "program" : "taxon", pattern));
  return { taxa, programs };
}

/** A pattern of a chain, which can only name taxa. */
export function resolveTaxa(pattern: string, context: Context): readonly IndexedTaxon[] {
  const taxa = matchTaxa(pattern, context);
  if (taxa.length === 0) context.warn(noMatch("taxon", pattern));
  return taxa;
}

function matchTaxa(pattern: string, { index, watchdog }: Context): IndexedTaxon[] {
  return matchNames(pattern, "word", index.taxa, ({ name }) => name, watchdog);
}

function noMatch(kind: Unmatched["kind"], pattern: string): Warning {
  const message = `no ${kind} matches ${JSON.stringify(pattern)}`;
  if (!pattern.includes("\b")) return { message, unmatched: { kind, pattern } };
  return { message, hint: 'In a plain string, \\b is a backspace. Write a raw string: r"…".' };
}
