import Fuse from "fuse.js";
import { isMeta } from "../../../../src/pipeline/cost.ts";
import type { Term } from "./vocabulary.ts";

const LIMIT = 12;
const LONGEST_QUERY = 100;

/** The terms that a query may mean, best first. An empty query gets the commonest ones. */
export type Completer = (query: string) => Term[];

interface Candidate {
  readonly term: Term;
  readonly title: string;
  readonly name: string;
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
      .filter(({ title, name }) =>
        words.every((word) => title.includes(word) || name.includes(word)),
      )
      .map((candidate) => ({ term: candidate.term, score: score(candidate, query, words) }))
      .sort((a, b) => b.score - a.score);
    if (found.length > 0) return found.slice(0, LIMIT).map(({ term }) => term);
    // Forgiving typos is a hundred times slower, so it is kept for when nothing else fits.
    fuzzy ??= new Fuse(candidates, {
      keys: ["title", "name"],
      threshold: 0.3,
      ignoreLocation: true,
    });
    return fuzzy.search(query, { limit: LIMIT }).map(({ item }) => item.term);
  };
}

function toCandidate(term: Term): Candidate {
  const uses = term.programs.reduce((sum, { length }) => sum + length, 0);
  const weight = 1 - 1 / Math.log2(uses + 2);
  return { term, title: fold(term.title), name: fold(term.name), weight };
}

function score({ term, title, name, weight }: Candidate, query: string, words: string[]): number {
  if (query === "") return isBroadConcept(term) ? 1 + weight : 0;
  if (name === query) return 9;
  const isWhole = title === query || name.endsWith(`/${query}`);
  const startsWords = words.every((word) => ` ${title}`.includes(` ${word}`));
  return 2 * Number(isWhole) + Number(startsWords) + Number(term.kind === "taxon") + 3 * weight;
}

function isBroadConcept({ kind, name }: Term): boolean {
  return kind === "taxon" && name.split("/").length === 2 && !isMeta(name);
}

function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
