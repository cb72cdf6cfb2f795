/** The first and last lines of something, counted from 1 in the cleaned source. */
export type Span = readonly [start: number, end: number];

/** Labels or taxa, sorted by name, each with its sorted spans. A span may repeat. */
export type Tags = ReadonlyMap<string, readonly Span[]>;

/** One place where a label is found. */
export interface Occurrence {
  readonly start: number;
  readonly end: number;
  /**
   * The preorder rank of the node it was found on, which tells apart occurrences on the same
   * lines. The whole program is 0, and so is an occurrence added by a hint.
   */
  readonly node: number;
}

/** The labels of a program, in no particular order. */
export type Labels = ReadonlyMap<string, readonly Occurrence[]>;

/** `3` or `3-5`. */
export function formatSpan([start, end]: Span): string {
  return start === end ? `${start}` : `${start}-${end}`;
}

/** Each span once, in the order of the lines. */
export function uniqueSpans(spans: readonly Span[]): Span[] {
  const byText = new Map(spans.map((span) => [formatSpan(span), span]));
  return [...byText.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** Code-unit order, which is the same on every machine, unlike `localeCompare`. */
export function compareNames(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Sorts names and spans, and keeps one span for each distinct occurrence. */
export function toTags(occurrences: Labels): Tags {
  const tags = new Map<string, Span[]>();
  for (const name of [...occurrences.keys()].sort()) {
    const spans = distinctSpans(occurrences.get(name) ?? []);
    if (spans.length > 0) tags.set(name, spans);
  }
  return tags;
}

function distinctSpans(occurrences: readonly Occurrence[]): Span[] {
  const sorted = occurrences.length > 1 ? occurrences.toSorted(compareOccurrences) : occurrences;
  const spans: Span[] = [];
  let previous: Occurrence | undefined;
  for (const occurrence of sorted) {
    if (!previous || compareOccurrences(previous, occurrence) !== 0) {
      spans.push([occurrence.start, occurrence.end]);
    }
    previous = occurrence;
  }
  return spans;
}

function compareOccurrences(a: Occurrence, b: Occurrence): number {
  return a.start - b.start || a.end - b.end || a.node - b.node;
}
