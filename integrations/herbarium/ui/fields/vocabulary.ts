import { nameOf } from "../../../../src/pipeline/names.ts";
import type { Selection } from "../../../../src/pipeline/selection.ts";
import type { Criterion } from "../../../../src/pipeline/types.ts";
import { lineage } from "../../../../src/taxonomy/tree.ts";
import { relationWords } from "../pipeline-words.ts";
import { strings, t } from "../../site/runtime.ts";
import type { LoadedIndex } from "../load-index.ts";

/** A taxon, an ancestor of taxa, a program or a folder: what a visitor can choose by name. */
export interface Term {
  readonly kind: "taxon" | "program" | "folder";
  readonly name: string;
  readonly title: string;
  /** The ids of the programs that it stands for, in lists that may overlap. */
  readonly programs: (readonly number[])[];
}

/** By name. */
export type Vocabulary = ReadonlyMap<string, Term>;

export function createVocabulary({
  index,
  titles,
  taxonTitles,
}: Pick<LoadedIndex, "index" | "titles" | "taxonTitles">): Vocabulary {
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

/** Adds the folders, as `loops/`. One that bears the name of a taxon cannot be named so. */
export function withFolders(vocabulary: Vocabulary): Vocabulary {
  const terms = new Map(vocabulary);
  for (const { kind, name: path, programs } of vocabulary.values()) {
    if (kind !== "program") continue;
    for (const folder of lineage(path).slice(0, -1)) {
      if (vocabulary.has(folder)) continue;
      const name = `${folder}/`;
      const known = terms.get(name);
      if (known) known.programs.push(...programs);
      else {
        const title = t(strings.explorer.folder, { name: folder });
        terms.set(name, { kind: "folder", name, title, programs: [...programs] });
      }
    }
  }
  return terms;
}

/** How many programs a term stands for, among a selection if one is given. */
export function countPrograms({ programs }: Term, selection?: Selection): number {
  const ids = new Set<number>();
  for (const list of programs) for (const id of list) if (selection?.[id] !== 0) ids.add(id);
  return ids.size;
}

/** The term that a pattern spells, escaped or not. */
export function termOf(vocabulary: Vocabulary, pattern: string): Term | undefined {
  return vocabulary.get(nameOf(pattern) ?? pattern);
}

/** A criterion in words. A chain makes a phrase: “for loop” contains “conditional”. */
export function criterionWords(vocabulary: Vocabulary, criterion: Criterion): string {
  if (typeof criterion === "string") return termOf(vocabulary, criterion)?.title ?? criterion;
  const { quoted, which } = strings.relations;
  const words = criterion.map((item, rank) => {
    if (rank % 2 === 0) return t(quoted, { name: criterionWords(vocabulary, item) });
    return rank === 1 ? relationWords(item) : `${which} ${relationWords(item)}`;
  });
  return words.join(" ");
}
