import Fuse from "fuse.js";
import { isMeta } from "../../../../src/pipeline/cost.ts";
import { COMMON_TAXA } from "./common-taxa.ts";
import type { Term } from "./vocabulary.ts";

const LIMIT = 30;
const LONGEST_QUERY = 100;
/** A score that no partial match reaches. */
const EXACT = 9;

/** The terms that a query may mean, best first. An empty query gets the common taxa of a course. */
export type Completer = (query: string) => Term[];

interface Candidate {
  readonly term: Term;
  readonly title: string;
  readonly name: string;
  readonly spellings: readonly string[];
  /** From 0 to 1, higher for what is used more. */
  readonly weight: number;
}

export function createCompleter(terms: readonly Term[]): Completer {
  let candidates: Candidate[] | undefined;
  let fuzzy: Fuse<Candidate> | undefined;
  return (text) => {
    candidates ??= terms.map(toCandidate);
    const query = fold(text.slice(0, LONGEST_QUERY)).trim();
    const words = query.split(/\s+/);
    const found = candidates
      .filter(
        ({ title, name, spellings }) =>
          spellings.includes(query) ||
          words.every((word) => title.includes(word) || name.includes(word)),
      )
      .map((candidate) => ({ term: candidate.term, score: score(candidate, query, words) }))
      .sort((a, b) => b.score - a.score);
    if (found.length > 0) return found.slice(0, LIMIT).map(({ term }) => term);
    // Forgiving typos is a hundred times slower, so it is kept for when nothing else fits.
    fuzzy ??= new Fuse(candidates, {
      // As two keys, a poor match of both would beat a close match of one.
      keys: [{ name: "words", getFn: ({ title, name }) => `${title} ${name}` }],
      ignoreFieldNorm: true,
      threshold: 0.3,
      ignoreLocation: true,
    });
    return fuzzy.search(query, { limit: LIMIT }).map(({ item }) => item.term);
  };
}

function toCandidate(term: Term): Candidate {
  const uses = term.programs.reduce((sum, { length }) => sum + length, 0);
  const weight = 1 - 1 / Math.log2(uses + 2);
  const spellings = COMMON_TAXA.get(term.name) ?? [];
  return { term, title: fold(term.title), name: fold(term.name), spellings, weight };
}

function score(candidate: Candidate, query: string, words: readonly string[]): number {
  const { term, title, name, spellings, weight } = candidate;
  if (query === "") return prominence(candidate);
  if (spellings.includes(query)) return EXACT + 1;
  if (name === query) return EXACT;
  const isConcept = term.kind === "taxon" && !isMeta(name);
  const isWhole = title === query || name.endsWith(`/${query}`);
  const startsWords = words.every((word) => ` ${title}`.includes(` ${word}`));
  const merits = [startsWords, isConcept, COMMON_TAXA.has(name)];
  return 2 * Number(isWhole) + merits.filter(Boolean).length + 3 * weight;
}

/** Under a teacher's own taxonomy, the commonest broad concepts stand in for the common taxa. */
function prominence({ term, name, weight }: Candidate): number {
  if (term.kind !== "taxon") return 0;
  const rank = [...COMMON_TAXA.keys()].indexOf(name);
  if (rank >= 0) return 2 + COMMON_TAXA.size - rank;
  return name.split("/").length === 2 && !isMeta(name) ? 1 + weight : 0;
}

function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
