/** How Moodle, Canvas and GitHub Classroom name what they put in a download. */
import { withoutExtension } from "../../../../src/model/file-kinds.ts";
import { groupBy } from "../../../../src/model/group-by.ts";
import { splitPath, type Entry } from "./entry.ts";

/** An entry, with the student whom its name tells. Its path is the one that the student gave it. */
export interface Owned {
  readonly name: string;
  /** The platform's number for that student. */
  readonly id?: string | undefined;
  readonly entry: Entry;
  /** Canvas numbers its uploads in the order of time. */
  readonly upload?: number | undefined;
}

/** `Ada King_12_assignsubmission_file`, as a folder or before the name of a file. */
const MOODLE =
  /^(?<name>[^/]+?)(?:_(?<id>\d+))?_assignsubmission_[a-z]+(?:_?\/|_|$|(?=\.))(?<path>.*)$/s;

/** `kingada_LATE_12_3456_sort.py` and `kingada_12_text.html`. A quiz has `kingada12_question_7_3456_`. */
const CANVAS = [
  /^(?:late_)?(?<name>anon_[a-z\d]+)_(?:(?<upload>\d+)_|(?=(?:text|link)\.html$))(?<path>.+)$/is,
  /^(?<name>[^/]+?)_?(?<id>\d+)_question_\d+_(?<upload>\d+)_(?<path>.+)$/s,
  /^(?<name>[^/]+?)(?:_late)?_(?<id>\d+)_(?:(?<upload>\d+)_|(?=(?:text|link)\.html$))(?<path>.+)$/is,
];

/** What Canvas adds to a name that the student has used before: `sort-2.py`, `sort.py-2.txt`. */
const REPEAT_NUMBER = /-\d+(?=\.[^./]+$|$)/;

/** The entries that a platform has named, each with its student. */
export function platformOwners(entries: readonly Entry[]): Map<Entry, Owned> {
  const moodle = ownersBy([MOODLE], entries);
  if (moodle.size > 0) return moodle;
  const canvas = ownersBy(CANVAS, entries);
  // `hw_2024_10_ada.py` and `hw_2024_10_max.py` only look like it: an upload is one file.
  const owners = [...canvas.values()];
  const uploads = new Set(owners.map(({ name, id, upload }) => [name, id, upload].join()));
  const tops = (some: Iterable<Entry>): number =>
    new Set(Array.from(some, ({ path }) => splitPath(path)[0])).size;
  const isShared = uploads.size === 1 && tops(canvas.keys()) > 1;
  return isShared ? new Map<Entry, Owned>() : canvas;
}

function ownersBy(patterns: readonly RegExp[], entries: readonly Entry[]): Map<Entry, Owned> {
  return new Map(
    entries.flatMap((entry): [Entry, Owned][] => {
      const match = patterns.map((pattern) => pattern.exec(entry.path)).find(Boolean);
      const { name, id, upload, path = "" } = match?.groups ?? {};
      if (name === undefined) return [];
      const number = upload === undefined ? undefined : Number(upload);
      return [[entry, { name, id, upload: number, entry: { ...entry, path } }]];
    }),
  );
}

/**
 * One student's entries, with only the last version of a file that Canvas has numbered. The number
 * may be the student's own, as in `part-2.py`, so it counts only if the name is known without it.
 */
export function lastVersions(
  owned: readonly Owned[],
  isExerciseName: (stem: string) => boolean,
): { entries: Entry[]; replaced: Entry[] } {
  const topOf = ({ entry }: Owned): string => splitPath(entry.path)[0];
  const tops = new Set(owned.map(topOf));
  const firstName = (it: Owned): string => {
    const [top, bare] = [topOf(it), topOf(it).replace(REPEAT_NUMBER, "")];
    if (it.upload === undefined || isExerciseName(withoutExtension(top))) return top;
    return tops.has(bare) || isExerciseName(withoutExtension(bare)) ? bare : top;
  };
  const entries: Entry[] = [];
  const replaced: Entry[] = [];
  for (const [name, versions] of groupBy(owned, firstName)) {
    const last = versions.reduce((most, { upload = 0 }) => Math.max(most, upload), 0);
    for (const it of versions) {
      const path = name + it.entry.path.slice(topOf(it).length);
      ((it.upload ?? last) === last ? entries : replaced).push({ ...it.entry, path });
    }
  }
  return { entries, replaced };
}

/** The name that a module had before Canvas numbered it. */
export const withoutRepeatNumber = (stem: string): string => stem.replace(REPEAT_NUMBER, "");

const REPOSITORY_SIGN = /^[^/]+\/(\.git|\.github|\.gitignore|README\.md)(\/|$)/;

/** `gh classroom clone` fills `SLUG-submissions` with repositories that are named `SLUG-login`. */
export function classroomPrefix(download: string, entries: readonly Entry[]): string {
  const nested = entries.filter(({ path, isFolder }) => isFolder || path.includes("/"));
  const [first = "", ...others] = new Set(nested.map(({ path }) => splitPath(path)[0]));
  const slug = download.replace(/(?<=-)submissions$/, "");
  if (slug !== download && [first, ...others].some((it) => it.startsWith(slug))) return slug;
  if (others.length === 0 || !nested.some(({ path }) => REPOSITORY_SIGN.test(path))) return "";
  const prefixes = Array.from(first.matchAll(/-(?=\D)/g), ({ index }) => first.slice(0, index + 1));
  return prefixes.findLast((prefix) => others.every((it) => it.startsWith(prefix))) ?? "";
}
