import type { Topic } from "../../../src/course/exam.ts";
import type { ProgramIndex } from "../../../src/pipeline/program-index.ts";
import { isWithin } from "../../../src/taxonomy/tree.ts";

/** The ids of those of some paths that the catalogue has, in the same order. */
export function idsOf({ programs }: ProgramIndex, paths: readonly string[]): number[] {
  const ids = new Map(programs.map(({ path, id }) => [path, id]));
  return paths.flatMap((path) => ids.get(path) ?? []);
}

/** A taxon with its descendants. A link never holds a pattern here, so none can run away. */
export function topicOf({ taxa }: ProgramIndex, name: string): Topic {
  return { name, taxa: taxa.filter((taxon) => isWithin(taxon.name, name)) };
}
