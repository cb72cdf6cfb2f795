import { compareNames } from "../model/tags.ts";
import { type Locate, packSpans } from "./occurrences.ts";
import { createIndex, pick, type ProgramIndex } from "./program-index.ts";
import type { TaggedProgram } from "./types.ts";

/** What pipelines run on. An importation of a program that is not given is dropped. */
export function indexPrograms(
  tagged: readonly (TaggedProgram & { aliases?: readonly string[] })[],
): {
  index: ProgramIndex;
  locate: Locate;
} {
  const sorted = tagged.toSorted((a, b) => compareNames(a.path, b.path));
  const ids = new Map(sorted.map(({ path }, id) => [path, id]));
  const programs = sorted.map(({ path, aliases, sloc, importations }) => ({
    path,
    aliases,
    sloc,
    importations: importations.flatMap((other) => ids.get(other) ?? []),
  }));
  const locate: Locate = (taxon) =>
    packSpans(pick(sorted, taxon.programs).map(({ taxa }) => taxa.get(taxon.name) ?? []));
  return { index: createIndex(programs, postings(sorted)), locate };
}

function postings(programs: readonly TaggedProgram[]): { name: string; programs: number[] }[] {
  const byName = new Map<string, number[]>();
  programs.forEach(({ taxa }, id) => {
    for (const name of taxa.keys()) {
      const ids = byName.get(name);
      if (ids) ids.push(id);
      else byName.set(name, [id]);
    }
  });
  return [...byName.keys()].sort().map((name) => ({ name, programs: byName.get(name) ?? [] }));
}
