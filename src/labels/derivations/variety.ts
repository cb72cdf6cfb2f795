import type { ProgramInHand } from "../program.ts";

/**
 * The one derived feature that is no query: it reads every label, and loading them all into
 * the table would cost more than all the other queries together.
 */
export function addVariety({ store, lines }: ProgramInHand): void {
  const [whole] = store.byPrefix.get("whole_span") ?? [];
  if (!whole) return;
  const families = [...store.byPrefix].filter(([prefix]) => prefix !== "node");
  const isLabelled = new Uint8Array(lines.count + 1);
  let occurrences = 0;
  for (const [, rows] of families) {
    occurrences += rows.length;
    for (const { start } of rows) isLabelled[start] = 1;
  }
  const labelledLines = isLabelled.reduce((sum, flag) => sum + flag, 0);
  const variety = Math.floor((labelledLines * families.length) / occurrences);
  store.add("variety", `${variety}`, whole.start, whole.end, whole.context);
}
