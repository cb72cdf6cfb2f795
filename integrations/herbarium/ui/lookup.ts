import type { Topic } from "../../../src/course/exam.ts";
import { programsAt } from "../../../src/pipeline/match-programs.ts";
import type { ProgramIndex } from "../../../src/pipeline/program-index.ts";
import { isWithin } from "../../../src/taxonomy/tree.ts";

/** The ids of the exercises that some paths stand for, in the same order. A path may be an alias. */
export function idsOf({ programs }: ProgramIndex, paths: readonly string[]): number[] {
  const ids = new Map(programs.map(({ path, id }) => [path, id]));
  const found = paths.flatMap(
    (path) => ids.get(path) ?? programsAt(path, programs).map(({ id }) => id),
  );
  return [...new Set(found)];
}

/** A taxon with its descendants. A link never holds a pattern here, so none can run away. */
export function topicOf({ taxa }: ProgramIndex, name: string): Topic {
  return { name, taxa: taxa.filter((taxon) => isWithin(taxon.name, name)) };
}
