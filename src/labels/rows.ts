import type { LabelStore, Row } from "./store.ts";

export function rowsOf({ byPrefix }: LabelStore, prefix: string): readonly Row[] {
  return byPrefix.get(prefix) ?? [];
}

/** A label that a hint adds has no node of its own. */
export function isHinted({ node }: Row): boolean {
  return node === 0;
}

export function linesOf(rows: readonly Row[]): Set<number> {
  return new Set(rows.map(({ start }) => start));
}
