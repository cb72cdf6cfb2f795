/** The small language of the derived features that read too many rows to be worth a query. */
import type { Row } from "../store.ts";

/** A new label, with the span and the node of an existing one. */
export type Derived = readonly [on: Row, suffix?: string | undefined];

/** The rows of a prefix, in the order of the tree. */
export type Tables = (prefix: string) => readonly Row[];

export type Derivation = (t: Tables) => readonly Derived[];

/** The rows on the node of `outer` or below it. */
export function within(outer: Row, rows: readonly Row[]): Row[] {
  return rows.slice(firstFrom(outer.node, rows), firstFrom(outer.lastNode + 1, rows));
}

/** The rows on one node. */
export function onNode(node: number, rows: readonly Row[]): Row[] {
  return rows.slice(firstFrom(node, rows), firstFrom(node + 1, rows));
}

export function isChild({ context }: Row, of: Row): boolean {
  return context.parent?.rank === of.node;
}

export function suffixesOf(rows: readonly Row[]): Set<string | undefined> {
  const suffixes = new Set<string | undefined>();
  for (const { suffix } of rows) suffixes.add(suffix);
  return suffixes;
}

/** The same label under another prefix. */
export function copy(row: Row): Derived {
  return [row, row.suffix];
}

export function bare(row: Row): Derived {
  return [row];
}

function firstFrom(node: number, rows: readonly Row[]): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rows[middle]?.node ?? node) < node) low = middle + 1;
    else high = middle;
  }
  return low;
}
