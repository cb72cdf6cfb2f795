import type { Rule } from "../../model/exercise-rules.ts";
import { HerbariumError } from "../../model/problem.ts";
import { didYouMean } from "../../model/suggest.ts";
import type { Watchdog } from "../../model/watchdog.ts";
import { NAMED_KEYS, parseRelation } from "../../pipeline/relation.ts";
import { builtInDescription } from "../../taxonomy/built-in-description.ts";
import type { TaxonNames } from "../../taxonomy/names.ts";
import { matchTaxa } from "../patterns.ts";

const EXAMPLE = 'Write a taxon, such as "flow/loop", or a triple: "flow/loop contains flow/loop".';

/**
 * The rules in a text or in a list, where a triple may be a list of its own. Throws a
 * `HerbariumError` if one of them could never apply, since it would be obeyed in silence.
 */
export function readRules(value: unknown, names: TaxonNames, watchdog: Watchdog): Rule[] {
  const rules = chain([value].flat(Infinity).flatMap(wordsOf));
  for (const rule of rules) {
    const patterns = [rule].flat().filter((_, rank) => rank % 2 === 0);
    for (const pattern of patterns) checkPattern(pattern, names, watchdog);
  }
  return rules;
}

function wordsOf(item: unknown): string[] {
  if (item === undefined) return [];
  if (typeof item !== "string") {
    throw new HerbariumError({ message: "a rule is a text or a list", hint: EXAMPLE });
  }
  // The brackets of a list or a tuple that is written out in a text stand before a quote, or alone.
  const bare = item.replace(/[[(]*["']|["'][\])]*/g, " ");
  return (bare.match(/(?:\{[^}]*\}|[^\s,])+/g) ?? []).map(unbracket).filter(Boolean);
}

function unbracket(word: string): string {
  if (!/[\])]/.test(word)) return word.replace(/^[[(]+/, "");
  return /[[(]/.test(word) ? word : word.replace(/[\])]+$/, "");
}

/** Joins the patterns that a relation stands between. A relation may take several words. */
function chain(words: readonly string[]): Rule[] {
  const rules: string[][] = [];
  for (let rank = 0; rank < words.length; rank++) {
    const last = rules.at(-1);
    const size = last ? relationSize(words.slice(rank, -1)) : 0;
    const pattern = words[rank + size] ?? "";
    if (size > 0) last?.push(words.slice(rank, rank + size).join(" "), pattern);
    else rules.push([pattern]);
    rank += size;
  }
  return rules.map((rule) => (rule.length === 1 ? rule.join("") : rule));
}

/** `x <= y <= y <= x` has the most words of all. */
const LONGEST_RELATION = 8;

/** Pipelines ignore the stray letters of a formula, which would here swallow a pattern. */
const NAME_OR_FORMULA = /^(!?[a-z ]+|(not )?[!xy<=≤ ]+)$/i;

/** How many of the first words make a relation. */
function relationSize(words: readonly string[]): number {
  const starts = words
    .slice(0, LONGEST_RELATION)
    .map((_, rank) => words.slice(0, rank + 1).join(" "));
  return starts.findLastIndex((text) => NAME_OR_FORMULA.test(text) && parseRelation(text)) + 1;
}

function checkPattern(pattern: string, { taxa, openings }: TaxonNames, watchdog: Watchdog): void {
  const known = taxa.map((name) => ({ name }));
  if (matchTaxa(pattern, known, watchdog).length > 0) return;
  const [head = "", rest] = pattern.split(/(?=[\\^$.|?*+([{])/, 2);
  const mayMatch = (opening: string): boolean =>
    head.startsWith(opening) || (rest !== undefined && opening.startsWith(head));
  if (openings.some(mayMatch)) return;
  const named = taxa.filter(
    (name) => name.endsWith(`/${pattern}`) || builtInDescription(name)?.title === pattern,
  );
  const candidates = named.length > 0 ? named : [...taxa, ...NAMED_KEYS.keys()];
  const hint = didYouMean(pattern, candidates) ?? EXAMPLE;
  throw new HerbariumError({ message: `no taxon matches "${pattern}" in this rule`, hint });
}
