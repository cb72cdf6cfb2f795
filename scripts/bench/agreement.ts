import { readFileSync } from "node:fs";
import type { StoredProgram } from "../../src/catalogue/database/entry.ts";

type Programs = Readonly<Record<string, StoredProgram>>;
type Pair = readonly [ours: StoredProgram | undefined, theirs: StoredProgram];

export function readPrograms(file: string): Programs {
  return (JSON.parse(readFileSync(file, "utf8")) as { programs: Programs }).programs;
}

/**
 * F1 over (program, taxon, span): on all programs, then on those that both tools parse and clean to
 * the same number of lines. In the others, one line more shifts every span.
 */
export function agreement(ours: Programs, theirs: Programs): string {
  const pairs = Object.entries(theirs).map(([path, their]): Pair => [ours[path], their]);
  const aligned = pairs.filter(([our, their]) => {
    return our && isValid(our) && isValid(their) && lineCount(our) === lineCount(their);
  });
  return `${f1(pairs)} on ${pairs.length} programs, ${f1(aligned)} on ${aligned.length} aligned`;
}

function f1(pairs: readonly Pair[]): string {
  let [shared, total] = [0, 0];
  for (const [our, their] of pairs) {
    const [found, expected] = [our ? occurrences(our) : new Set<string>(), occurrences(their)];
    total += found.size + expected.size;
    shared += [...found].filter((occurrence) => expected.has(occurrence)).length;
  }
  return `${((200 * shared) / total).toFixed(2)}%`;
}

/** Repeats are numbered. Variety is left out, since it counts labels that only one tool has. */
function occurrences({ taxa }: StoredProgram): Set<string> {
  const scored = Object.entries(taxa).filter(([taxon]) => !taxon.startsWith("meta/count/variety"));
  const keys = new Set<string>();
  for (const key of scored.flatMap(([taxon, spans]) =>
    spans.map((it) => `${taxon} ${it.join()}`),
  )) {
    let repeat = 0;
    while (keys.has(`${key} ${repeat}`)) repeat += 1;
    keys.add(`${key} ${repeat}`);
  }
  return keys;
}

function isValid({ taxa }: StoredProgram): boolean {
  return !Object.keys(taxa).some((taxon) => taxon.startsWith("meta/ast/"));
}

function lineCount({ source }: StoredProgram): number {
  return source.split("\n").length;
}
