import type { IndexedProgram } from "../../pipeline/program-index.ts";
import { groupBy } from "../../model/group-by.ts";

/** The programs under the folders that bear one number. */
export interface Chapter {
  readonly number: number;
  /** The name of the first such folder. */
  readonly name: string;
  readonly programs: readonly IndexedProgram[];
}

/**
 * The numbered folders of a collection, in order, if it has several. A program goes by the first
 * such folder of its path, so that `week2/` and `solutions/week02/` are one chapter.
 */
export function findChapters(programs: readonly IndexedProgram[]): Chapter[] {
  const folders = programs.map(({ path }) => path.split("/").slice(0, -1));
  // A folder that holds everything, such as `python3/`, is no chapter.
  const depth = folders[0]?.findIndex((name, at) => folders.some((it) => it[at] !== name)) ?? 0;
  const start = depth < 0 ? (folders[0]?.length ?? 0) : depth;
  const members = programs.flatMap((program, rank) => {
    const name = folders[rank]?.slice(start).find((folder) => /\d/.test(folder));
    return name ? { program, name, number: Number(/\d+/.exec(name)?.[0]) } : [];
  });
  const chapters = Array.from(
    groupBy(members, ({ number }) => number),
    ([number, group]) => ({
      number,
      name: group[0]?.name ?? "",
      programs: group.map(({ program }) => program),
    }),
  );
  return chapters.length > 1 ? chapters.sort((a, b) => a.number - b.number) : [];
}
