import type { Problem, Warn } from "../problems/problem.ts";
import { didYouMean } from "../problems/suggest.ts";
import type { Watchdog } from "../problems/watchdog.ts";
import { lineage } from "../taxonomy/tree.ts";
import { matchNames } from "./match.ts";
import { endsLikeProgram, nameOf } from "./names.ts";
import type { IndexedProgram, IndexedTaxon, Locate, ProgramIndex } from "./program-index.ts";

/** What a criterion is evaluated with. */
export interface Context {
  readonly index: ProgramIndex;
  readonly locate: Locate;
  readonly watchdog: Watchdog;
  readonly warn: Warn;
  /** Whether a fruitless pattern still deserves the slow search for what was meant. */
  readonly maySuggest: () => boolean;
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
  const programs = matchNames(pattern, "anywhere", index.programs, ({ path }) => path, watchdog);
  if (programs.length === 0) {
    const paths = (): string[] => index.programs.map(({ path }) => path);
    const names = isProgram ? paths : (): string[] => taxonNames(index);
    context.warn(noMatch(isProgram ? "program" : "taxon", pattern, names, context));
  }
  return { taxa, programs };
}

/** A pattern of a chain, which can only name taxa. */
export function resolveTaxa(pattern: string, context: Context): readonly IndexedTaxon[] {
  const taxa = matchTaxa(pattern, context);
  if (taxa.length === 0) {
    context.warn(noMatch("taxon", pattern, () => taxonNames(context.index), context));
  }
  return taxa;
}

function matchTaxa(pattern: string, { index, watchdog }: Context): IndexedTaxon[] {
  return matchNames(pattern, "word", index.taxa, ({ name }) => name, watchdog);
}

function taxonNames({ taxa }: ProgramIndex): string[] {
  return [...new Set(taxa.flatMap(({ name }) => lineage(name)))];
}

const LONGEST_MISSPELLING = 200;

function noMatch(kind: string, pattern: string, names: () => string[], context: Context): Problem {
  const message = `no ${kind} matches ${JSON.stringify(pattern)}`;
  if (pattern.includes("\b")) {
    return { message, hint: 'In a plain string, \\b is a backspace. Write a raw string: r"…".' };
  }
  if (pattern.length > LONGEST_MISSPELLING || !context.maySuggest()) return { message };
  return { message, hint: didYouMean(nameOf(pattern) ?? pattern, names()) };
}
