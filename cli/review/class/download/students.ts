import { groupBy } from "../../../../src/model/group-by.ts";
import { HerbariumError, type Warn } from "../../../../src/model/problem.ts";
import { abridged } from "../../../course/print.ts";
import { namesExactly, type Target } from "../target.ts";
import { namedEntry } from "./disk.ts";
import type { Entry } from "./entry.ts";
import { openDownload } from "./open.ts";
import { lastVersions, type Owned } from "./platforms.ts";

export interface Student {
  /** No other student of the class has it. */
  readonly name: string;
  readonly id: string | undefined;
  readonly entries: readonly Entry[];
  /** Earlier versions of files that were handed in again. */
  readonly replaced: readonly Entry[];
}

const NAMES_SHOWN = 5;

/** Sorted by name. Throws a `HerbariumError` if a download cannot be opened, or holds no student. */
export async function findStudents(
  paths: readonly string[],
  targets: readonly Target[],
  warn: Warn,
): Promise<Student[]> {
  const found: Student[] = [];
  for (const path of new Set(paths)) {
    const { name, owned, strays } = await openDownload(namedEntry(path), paths.length > 1, targets);
    found.push(...studentsOf(owned, name, targets));
    if (strays.length === 0) continue;
    const message = `taken for no student's work: ${abridged(strays, NAMES_SHOWN)}`;
    warn({ file: path, message, hint: "If it is, put it in a folder named after the student." });
  }
  if (found.length === 0) {
    const hint =
      "Give the zip that you downloaded, or a folder with a folder or a file for each student.";
    throw new HerbariumError({ file: paths[0], message: "no student's work is found", hint });
  }
  // Moodle numbers the students anew for each assignment, so downloads are joined by name.
  const students = Array.from(
    groupBy(found, ({ name }) => name),
    ([name, parts]) => ({
      name,
      id: parts[0]?.id,
      entries: parts.flatMap(({ entries }) => entries),
      replaced: parts.flatMap(({ replaced }) => replaced),
    }),
  );
  const { compare } = new Intl.Collator("en", { numeric: true });
  return students.sort((a, b) => compare(a.name, b.name));
}

function studentsOf(
  owned: readonly Owned[],
  download: string,
  targets: readonly Target[],
): Student[] {
  const isExerciseName = (stem: string): boolean => targets.some((it) => namesExactly(it, stem));
  const placed = (entry: Entry): Entry => ({ ...entry, download });
  return [...groupBy(owned, ({ name }) => name)].flatMap(([name, all]) => {
    const namesakes = groupBy(all, ({ id }) => id);
    return Array.from(namesakes, ([id, own]) => {
      const { entries, replaced } = lastVersions(own, isExerciseName);
      const unique = namesakes.size > 1 && id ? `${name} (${id})` : name;
      return { name: unique, id, entries: entries.map(placed), replaced };
    });
  });
}
