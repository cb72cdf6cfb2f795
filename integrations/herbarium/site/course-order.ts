import { groupBy } from "../../../src/model/group-by.ts";

import { kindOf, withoutExtension } from "../../../src/model/file-kinds.ts";

/** Where the course places an exercise. */
export interface Placed {
  /** The folders that lead to it, then its own name. */
  readonly segments: readonly string[];
  /** Its rank in the syllabus, if it is there. */
  readonly rank: number | undefined;
  /** Its level, with decimals. */
  readonly position: number | undefined;
}

/** `ex2` comes before `ex10`. The locale is fixed, so that every machine builds the same pages. */
const collator = new Intl.Collator("en", { numeric: true });

const LAST = Number.MAX_SAFE_INTEGER;

/**
 * Sorts the folders and files of each folder by the syllabus, else by their numbers, else by their
 * level. A folder stands where its median exercise does.
 */
export function inCourseOrder<Item extends Placed>(items: readonly Item[], depth = 0): Item[] {
  if (items.length < 2 || items.every(({ segments }) => segments.length <= depth))
    return [...items];
  const groups = groupBy(items, ({ segments }) => segments[depth] ?? "");
  const series = groupBy([...groups.keys()], stemOf);
  const plain = new Set(Array.from(groups.keys(), (name) => withoutExtension(name).toLowerCase()));
  // The number in a lone `base64` gives no order, nor does that of `cars_2` beside `cars`.
  const isNumbered = (name: string): boolean =>
    /^(\d|$)/.test(name) ||
    ((series.get(stemOf(name)) ?? []).length > 1 && !plain.has(stemOf(name)));
  const siblings = Array.from(groups, ([name, members]) => ({
    name: kindOf(name) ? withoutExtension(name) : name,
    members,
    rank: median(members.map(({ rank }) => rank)),
    level: isNumbered(name) ? -1 : median(members.map(({ position }) => position)),
  }));
  return siblings
    .sort((a, b) => a.rank - b.rank || a.level - b.level || collator.compare(a.name, b.name))
    .flatMap(({ members }) => inCourseOrder(members, depth + 1));
}

/** What comes before the number, in a form that `Week 1` and `week_2` share. */
function stemOf(name: string): string {
  return /^(\D*?)[\s._-]*\d/.exec(name)?.[1]?.toLowerCase() ?? `/${name}`;
}

function median(values: readonly (number | undefined)[]): number {
  const known = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  return known[Math.floor((known.length - 1) / 2)] ?? LAST;
}
