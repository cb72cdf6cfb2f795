import { literalReadings, mistypedReadings, type Readings } from "./lexicon.ts";
import { wordsOf } from "../../ui/words.ts";

/** A program or a taxon. */
export interface Entry {
  readonly kind: "program" | "taxon";
  /** A program's path, or a taxon's name. */
  readonly name: string;
  readonly title: string;
  /** A statement, or a description. */
  readonly text: string;
  /** What a program's code defines. */
  readonly identifiers: string;
  /** The programs that feature a taxon, which its name and its title also find. */
  readonly programs: readonly Entry[];
}

export interface Findings {
  /** Those that answer to every word, best first. */
  readonly entries: readonly Entry[];
  /** The words that they were found by. */
  readonly words: ReadonlySet<string>;
}

export type Search = (query: string) => Findings;

type Scores = Map<Entry, number>;

/** Weakest first, so that a word is worth its best field. */
const FIELDS = [
  ["text", 1.5],
  ["identifiers", 3],
  ["name", 5],
  ["title", 6],
] as const;
/** Only a field that names a taxon leads on to its programs. */
const NAMING_WEIGHT = 5;
/** What a program gets of the score of a taxon that it features. */
const SHARE_OF_TAXON = 0.15;
/** A word that finds fewer entries may be a typo, even if some statement has it too. */
const ENOUGH_ENTRIES = 3;
const MOST_WORDS = 12;
const LONGEST_WORD = 32;

export function createSearch(entries: readonly Entry[]): Search {
  const postings = invert(entries);
  const headings = new Map(entries.map((entry) => [entry, headingsOf(entry)]));
  const known = [...postings.keys()];

  function score(readings: Readings): Scores {
    const scores: Scores = new Map();
    const taxa: Scores = new Map();
    for (const [word, likelihood] of readings) {
      for (const [entry, weight] of postings.get(word) ?? []) {
        raise(scores, entry, weight * likelihood);
        if (weight >= NAMING_WEIGHT) raise(taxa, entry, weight * likelihood * SHARE_OF_TAXON);
      }
    }
    for (const [{ programs }, share] of taxa) {
      for (const program of programs) raise(scores, program, share);
    }
    return scores;
  }

  function read(typed: string): Readings {
    const literal = literalReadings(typed, known);
    const found = [...literal.keys()].reduce((n, word) => n + (postings.get(word)?.size ?? 0), 0);
    if (found >= ENOUGH_ENTRIES) return literal;
    return new Map([...mistypedReadings(typed, known), ...literal]);
  }

  return (query) => {
    const typed = wordsOf(query).slice(0, MOST_WORDS);
    const readings = typed.map((word) => read(word.slice(0, LONGEST_WORD)));
    const words = new Set(readings.flatMap((reading) => [...reading.keys()]));
    const [first = [], ...others] = readings.map(score);
    const ranked = [...first]
      .filter(([entry]) => others.every((scores) => scores.has(entry)))
      .map(([entry, own]) => {
        const total = others.reduce((sum, scores) => sum + (scores.get(entry) ?? 0), own);
        return { entry, total: total * prominence(entry, headings.get(entry) ?? [], words) };
      })
      .sort((a, b) => b.total - a.total);
    return { entries: ranked.map(({ entry }) => entry), words };
  };
}

/** For each word, the entries that hold it and what it weighs there. */
function invert(entries: readonly Entry[]): Map<string, Scores> {
  const postings = new Map<string, Scores>();
  for (const entry of entries) {
    for (const [field, weight] of FIELDS) {
      for (const word of spellingsOf(entry[field])) {
        const holders = postings.get(word) ?? new Map<Entry, number>();
        postings.set(word, holders.set(entry, weight));
      }
    }
  }
  return postings;
}

/** `is_prime` is also found as `isPrime`. */
function spellingsOf(text: string): string[] {
  return wordsOf(text.includes("_") ? `${text} ${text.replaceAll("_", "")}` : text);
}

function raise(scores: Scores, entry: Entry, score: number): void {
  if (score > (scores.get(entry) ?? 0)) scores.set(entry, score);
}

/** The words of the title and, for a program, those of the file's own name. */
function headingsOf({ kind, name, title }: Entry): string[][] {
  const stem = kind === "program" ? name.replace(/^.*\/|\.\w+$/g, "") : "";
  return [title, stem].map(wordsOf).filter(({ length }) => length > 0);
}

/** Favours a heading that says no more than the query, and a taxon that is much used. */
function prominence({ programs }: Entry, headings: string[][], found: Findings["words"]): number {
  const shares = headings.map((words) => words.filter((it) => found.has(it)).length / words.length);
  return 1 + Math.max(0, ...shares) ** 2 + Math.log10(1 + programs.length) / 5;
}
