import type { Span } from "../model/tags.ts";
import type { Lines } from "./compare-spans.ts";
import type { IndexedTaxon, ProgramIndex } from "./program-index.ts";

/**
 * The spans of a taxon, as three columns: how many each of its programs has; the step from one
 * first line to the next, from 0 in each program; and each last line less the first.
 */
export type PackedSpans = readonly [
  counts: readonly number[],
  steps: readonly number[],
  lengths: readonly number[],
];

export type Locate = (taxon: IndexedTaxon) => PackedSpans;

export interface Occurrence extends Lines {
  /** With `position`, tells it from the others on the same lines. */
  readonly taxon: number;
  /** Its rank among all the occurrences of its taxon. */
  readonly position: number;
}

/** From the spans of a taxon in each of its programs. */
export function packSpans(groups: readonly (readonly Span[])[]): PackedSpans {
  return [
    groups.map(({ length }) => length),
    groups.flatMap((spans) => spans.map(([start], rank) => start - (spans[rank - 1]?.[0] ?? 0))),
    groups.flatMap((spans) => spans.map(([start, end]) => end - start)),
  ];
}

/** An occurrence takes a cell of the table for each of its fields. */
const WIDTH = 4;

/**
 * Gives the occurrences of some taxa in any program. They wait in one table, sorted by program:
 * as objects, they would cost more in garbage collection than all the rest of a pipeline.
 */
export function gatherOccurrences(
  taxa: readonly IndexedTaxon[],
  index: ProgramIndex,
  locate: Locate,
): (program: number) => Occurrence[] {
  const located = taxa.map((taxon) => ({ taxon, spans: locate(taxon) }));
  const bounds = boundsOf(located, index.programs.length);
  const table = new Int32Array(bounds.at(-1) ?? 0);
  const free = bounds.slice();
  for (const { taxon, spans } of located) {
    const [counts, steps, lengths] = spans;
    let position = 0;
    taxon.programs.forEach((program, rank) => {
      let cell = free[program] ?? 0;
      let start = 0;
      for (const end = position + (counts[rank] ?? 0); position < end; position++) {
        start += steps[position] ?? 0;
        table[cell++] = taxon.id;
        table[cell++] = position;
        table[cell++] = start;
        table[cell++] = start + (lengths[position] ?? 0);
      }
      free[program] = cell;
    });
  }
  return (program) => read(table, bounds[program] ?? 0, bounds[program + 1] ?? 0);
}

/** Where the part of each program starts in the table, then where the table ends. */
function boundsOf(
  located: readonly { taxon: IndexedTaxon; spans: PackedSpans }[],
  programCount: number,
): Int32Array {
  const sizes = new Int32Array(programCount + 1);
  for (const { taxon, spans } of located) {
    const [counts] = spans;
    taxon.programs.forEach((program, rank) => {
      sizes[program + 1] = (sizes[program + 1] ?? 0) + WIDTH * (counts[rank] ?? 0);
    });
  }
  let total = 0;
  return sizes.map((size) => (total += size));
}

function read(table: Int32Array, from: number, to: number): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (let cell = from; cell < to; cell += WIDTH) {
    occurrences.push({
      taxon: table[cell] ?? 0,
      position: table[cell + 1] ?? 0,
      start: table[cell + 2] ?? 0,
      end: table[cell + 3] ?? 0,
    });
  }
  return occurrences;
}
