import { splitSection } from "../model/file-kinds.ts";
import { groupBy } from "../model/group-by.ts";
import { titleOfPath, wordsOf } from "../sources/exercises/titles.ts";
import type { Program } from "./types.ts";

type Titled = Pick<Program, "path" | "title" | "isTitleGiven">;

/**
 * Adds the name of its file, or else of a folder, to a guessed title that others bear too. Lists
 * are cut by top-level folder, which is enough to tell two exercises apart, but not many.
 */
export function withDistinctTitles<Item extends Titled>(programs: readonly Item[]): Item[] {
  const titles = new Map<Item, string>();
  for (const same of groupBy(programs, ({ title }) => title).values()) {
    const folders = new Set(same.map(({ path }) => path.slice(0, path.indexOf("/") + 1)));
    if (same.length === 1 || (same.length === 2 && folders.size === 2)) continue;
    const names = same.map(namesOf);
    const depths = Array.from(
      { length: Math.max(...names.map(({ length }) => length)) },
      (_, depth) => depth,
    );
    const variety = (depth: number): number => new Set(names.map((it) => it[depth])).size;
    const [depth = 0] = depths.toSorted((a, b) => variety(b) - variety(a));
    same.forEach((program, rank) => {
      const name = names[rank]?.[depth];
      const adds =
        name !== undefined &&
        variety(depth) > 1 &&
        !program.title.toLowerCase().includes(name.toLowerCase());
      if (adds && !program.isTitleGiven) titles.set(program, `${program.title} (${name})`);
    });
  }
  return programs.map((program) => ({ ...program, title: titles.get(program) ?? program.title }));
}

/** From its file up to its top folder. */
function namesOf({ path }: Titled): string[] {
  const [name = "", ...folders] = splitSection(path).file.split("/").reverse();
  return [titleOfPath(name), ...folders.map(wordsOf)];
}
