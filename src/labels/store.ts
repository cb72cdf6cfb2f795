import { append } from "./append.ts";
import type { Hint } from "./hints.ts";
import type { NodeContext } from "./node-contexts.ts";
import type { Labels, Occurrence } from "../model/tags.ts";

/** An occurrence, with what queries may ask of it. */
export interface Row extends Occurrence {
  readonly suffix: string | undefined;
  readonly context: NodeContext;
  readonly lastNode: number;
}

/** The labels found so far in a program. A label that a hint deletes never gets in. */
export interface LabelStore {
  add(
    prefix: string,
    suffix: string | undefined,
    start: number,
    end: number,
    context: NodeContext,
    lastNode?: number,
  ): void;
  readonly byPrefix: ReadonlyMap<string, readonly Row[]>;
  /** The deletions that have met no label yet. */
  readonly deletions: readonly Hint[];
}

export function createStore(requestedDeletions: readonly Hint[]): LabelStore {
  const byPrefix = new Map<string, Row[]>();
  const deletions = [...requestedDeletions];

  /** A hint deletes one occurrence. */
  function consumeDeletion(name: string, start: number, end: number): boolean {
    const index = deletions.findIndex(({ tag, span }) => {
      return span[0] === start && span[1] === end && tag === name;
    });
    if (index >= 0) deletions.splice(index, 1);
    return index >= 0;
  }

  return {
    byPrefix,
    deletions,
    add(prefix, suffix, start, end, context, lastNode = context.lastRank) {
      if (deletions.length > 0 && consumeDeletion(joinName(prefix, suffix), start, end)) return;
      append(byPrefix, prefix, { start, end, node: context.rank, suffix, context, lastNode });
    },
  };
}

/** A view that ignores the labels that a store has already, which a teacher's query may find again. */
export function withoutRepeats(store: LabelStore): LabelStore {
  const known = new Map<string, Set<string>>();
  return {
    ...store,
    add(prefix, suffix, start, end, ...place) {
      const rows = store.byPrefix.get(prefix) ?? [];
      const keys =
        known.get(prefix) ?? new Set(rows.map((it) => [it.suffix, it.start, it.end].join()));
      known.set(prefix, keys);
      if (!keys.has([suffix, start, end].join())) store.add(prefix, suffix, start, end, ...place);
    },
  };
}

function joinName(prefix: string, suffix: string | undefined): string {
  return suffix === undefined ? prefix : `${prefix}:${suffix}`;
}

export function splitName(name: string): [prefix: string, suffix: string | undefined] {
  const colon = name.indexOf(":");
  return colon < 0 ? [name, undefined] : [name.slice(0, colon), name.slice(colon + 1)];
}

export function labelsOf({ byPrefix }: LabelStore): Labels {
  const labels = new Map<string, Occurrence[]>();
  for (const [prefix, rows] of byPrefix) {
    // Grouping by suffix first builds each name once, not once for each occurrence.
    const bySuffix = new Map<string | undefined, Occurrence[]>();
    for (const row of rows) append(bySuffix, row.suffix, row);
    for (const [suffix, occurrences] of bySuffix) labels.set(joinName(prefix, suffix), occurrences);
  }
  return labels;
}
