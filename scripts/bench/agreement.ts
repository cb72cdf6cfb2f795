import { readFileSync } from "node:fs";
import type { StoredProgram } from "../../src/catalogue/database/entry.ts";

type Programs = Readonly<Record<string, StoredProgram>>;

export function readPrograms(file: string): Programs {
  return (JSON.parse(readFileSync(file, "utf8")) as { programs: Programs }).programs;
}

/**
 * F1 over (program, taxon, span), on the programs that both tools parse and clean to the same
 * number of lines, since the spans of the others cannot be compared.
 */
export function agreement(ours: Programs, theirs: Programs): string {
  let [shared, total, compared] = [0, 0, 0];
  for (const [path, their] of Object.entries(theirs)) {
    const our = ours[path];
    if (!our || !isValid(our) || !isValid(their) || lineCount(our) !== lineCount(their)) continue;
    const [found, expected] = [occurrences(our), occurrences(their)];
    compared += 1;
    total += found.size + expected.size;
    shared += [...found].filter((occurrence) => expected.has(occurrence)).length;
  }
  const percent = ((200 * shared) / total).toFixed(2);
  return `${percent}% on ${compared} of ${Object.keys(theirs).length} programs`;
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
