import { compilePattern } from "../patterns/compile.ts";
import { HerbariumError } from "../model/problem.ts";
import type { Watchdog } from "../model/watchdog.ts";
import { isWithin } from "../taxonomy/tree.ts";
import { nameOf } from "./names.ts";

/** A taxon pattern stops on a word boundary; a program pattern stops anywhere. */
type End = "word" | "anywhere";

/** The programs or taxa whose name a pattern matches from its start. */
export function matchNames<Item>(
  pattern: string,
  end: End,
  items: readonly Item[],
  nameOfItem: (item: Item) => string,
  watchdog: Watchdog,
): Item[] {
  const search = (source: string, spell: (name: string) => string): Item[] => {
    const filter = (test: (name: string) => boolean): Item[] =>
      items.filter((item) => test(spell(nameOfItem(item))));
    const text = nameOf(source);
    if (text !== undefined) return filter((name) => startsWith(name, text, end));
    // A name such as `c++/sum (1).py` stands for itself, though it is a poor expression.
    const named = filter((name) => isWithin(name, source));
    const regexps = compile(source, end, named.length > 0);
    return watchdog(
      () => filter((name) => isWithin(name, source) || regexps.some((regexp) => regexp.test(name))),
      () => ({
        message: `the pattern ${JSON.stringify(pattern)} takes too long, and was stopped`,
        hint: 'Simplify it. A repetition inside a repetition, as in "(.+)+", can run for ever.',
      }),
    );
  };
  const found = search(pattern, (name) => name);
  if (found.length > 0 || /^\p{ASCII}*$/u.test(pattern)) return found;
  // macOS may store as two characters the accented letter that a keyboard types as one.
  return search(pattern.normalize(), (name) => name.normalize());
}

function compile(pattern: string, end: End, isName: boolean): RegExp[] {
  try {
    // There is no word boundary after the last sign of `meta/complexity/O(n)`.
    const ends = end === "word" ? (["word", "whole"] as const) : [end];
    return ends.map((ending) => compilePattern(pattern, ending));
  } catch (error) {
    if (isName && error instanceof HerbariumError) return [];
    throw error;
  }
}

const WORD_CHARACTER = /[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}]/u;

/** Most patterns are plain names, which are not worth compiling. */
function startsWith(name: string, text: string, end: End): boolean {
  if (!name.startsWith(text)) return false;
  if (end === "anywhere" || isWithin(name, text)) return true;
  const isWord = (position: number): boolean => WORD_CHARACTER.test(name.charAt(position));
  return isWord(text.length - 1) !== isWord(text.length);
}
