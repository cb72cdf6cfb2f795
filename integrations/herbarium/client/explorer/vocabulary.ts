import { nameOf } from "../../../../src/pipeline/names.ts";
import type { Criterion } from "../../../../src/pipeline/types.ts";
import { lineage } from "../../../../src/taxonomy/tree.ts";
import { relationWords } from "../../explorer/words.ts";
import { strings } from "../../runtime.ts";
import type { LoadedIndex } from "../load-index.ts";

/** A taxon, an ancestor of taxa or a program: what a visitor can choose by name. */
export interface Term {
  readonly kind: "taxon" | "program";
  readonly name: string;
  readonly title: string;
  /** The ids of the programs that it stands for, in lists that may overlap. */
  readonly programs: (readonly number[])[];
}

/** By name. */
export type Vocabulary = ReadonlyMap<string, Term>;

export function createVocabulary({ index, titles, taxonTitles }: LoadedIndex): Vocabulary {
  const terms = new Map<string, Term>();
  for (const [name, title] of taxonTitles) {
    terms.set(name, { kind: "taxon", name, title, programs: [] });
  }
  for (const { name, programs } of index.taxa) {
    for (const ancestor of lineage(name)) terms.get(ancestor)?.programs.push(programs);
  }
  for (const { id, path } of index.programs) {
    terms.set(path, { kind: "program", name: path, title: titles[id] ?? path, programs: [[id]] });
  }
  return terms;
}

/** The term that a pattern spells, escaped or not. */
export function termOf(vocabulary: Vocabulary, pattern: string): Term | undefined {
  return vocabulary.get(nameOf(pattern) ?? pattern);
}

/** A criterion as a phrase: "Loop contains Conditional". */
export function criterionWords(vocabulary: Vocabulary, criterion: Criterion): string {
  const words = [criterion].flat().map((item, rank) => {
    if (rank % 2 === 0) return termOf(vocabulary, item)?.title ?? item;
    return rank === 1 ? relationWords(item) : `${strings.relations.which} ${relationWords(item)}`;
  });
  return words.join(" ");
}
