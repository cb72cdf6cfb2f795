import type { Rule } from "../../model/exercise-rules.ts";
import { unwatched } from "../../model/watchdog.ts";
import { nameOf } from "../../pipeline/names.ts";
import type { TaxonNames } from "../../taxonomy/names.ts";
import { parentOf } from "../../taxonomy/tree.ts";
import { matchTaxa } from "../patterns.ts";

/** The words in which rules are told. */
export interface RuleWords {
  readonly names: TaxonNames;
  readonly title: (taxon: string) => string;
  /** What joins two concepts: `which contains`. */
  readonly relation: (relation: string) => string;
  /** The language of "or". */
  readonly language: string;
}

/** Beyond this many concepts, a pattern says it better than their list. */
const MOST_LISTED = 8;

/** A rule in plain words: `min() or max()`, `for loop which contains print()`. */
export function wordRule(rule: Rule, words: RuleWords): string {
  const word = (item: string, rank: number): string =>
    rank % 2 === 0 ? wordPattern(item, words) : words.relation(item);
  return [rule].flat().map(word).join(" ");
}

function wordPattern(pattern: string, { names, title, language }: RuleWords): string {
  const known = names.taxa.map((name) => ({ name }));
  const matched = new Set(matchTaxa(pattern, known, unwatched).map(({ name }) => name));
  const broadest = [...matched].filter((name) => !matched.has(parentOf(name) ?? ""));
  if (broadest.length > 0 && broadest.length <= MOST_LISTED) {
    return new Intl.ListFormat(language, { type: "disjunction" }).format(broadest.map(title));
  }
  // A dot is more likely that of a module, as in `os.path`, than a wildcard.
  return nameOf(pattern.replaceAll(".", "")) === undefined ? pattern : title(pattern);
}
