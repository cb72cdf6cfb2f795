import type { Stage } from "../program.ts";
import type { LabelStore, Row } from "../store.ts";
import type { Derivation, Derived, Tables } from "./derivation.ts";

/** The stage that runs derivations in order, each under the prefix of its labels. */
export function stageOf(derivations: ReadonlyMap<string, Derivation>): Stage {
  return ({ store }) => {
    const t = tablesOf(store);
    derivations.forEach((derive, prefix) => addDistinct(store, prefix, derive(t)));
  };
}

function tablesOf({ byPrefix }: LabelStore): Tables {
  const sorted = new Map<string, readonly Row[]>();
  return (prefix) => {
    let rows = sorted.get(prefix);
    if (!rows) sorted.set(prefix, (rows = inTreeOrder(byPrefix.get(prefix) ?? [])));
    return rows;
  };
}

/** Most labels are found in that order already. */
function inTreeOrder(rows: readonly Row[]): readonly Row[] {
  const isSorted = rows.every(({ node }, i) => i === 0 || (rows[i - 1]?.node ?? 0) <= node);
  return isSorted ? rows : rows.toSorted((a, b) => a.node - b.node);
}

function addDistinct(store: LabelStore, prefix: string, labels: readonly Derived[]): void {
  const seen = new Map<string | undefined, Set<Row>>();
  for (const [on, suffix] of labels) {
    const places = seen.get(suffix) ?? new Set();
    if (places.has(on)) continue;
    seen.set(suffix, places.add(on));
    store.add(prefix, suffix || undefined, on.start, on.end, on.context);
  }
}
