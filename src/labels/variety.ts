import type { ProgramInHand } from "./program.ts";

/**
 * The one derived feature that is no query: it reads every label, and loading them all into
 * the table would cost more than all the other queries together.
 */
export function addVariety({ store }: ProgramInHand): void {
  const [whole] = store.byPrefix.get("whole_span") ?? [];
  if (!whole) return;
  const families = [...store.byPrefix].filter(([prefix]) => prefix !== "node");
  const lines = new Set<number>();
  let occurrences = 0;
  for (const [, rows] of families) {
    occurrences += rows.length;
    for (const { start } of rows) lines.add(start);
  }
  const variety = Math.floor((lines.size * families.length) / occurrences);
  store.add("variety", `${variety}`, whole.start, whole.end, whole.site);
}
