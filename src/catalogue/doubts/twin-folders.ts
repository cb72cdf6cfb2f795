import { posix } from "node:path";
import { counted } from "../../model/counted.ts";
import { extensionOf } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import type { Program } from "../types.ts";
import type { Doubter } from "./doubt.ts";

const FEWEST_PAIRS = 3;

/** Two folders whose files have the same names are often the starters and their solutions. */
export const twinFolders: Doubter = ({ programs }) => {
  const files = programs.filter(({ path }) => !path.includes("#"));
  const pairs = [...groupBy(files, ({ path }) => posix.basename(path)).values()]
    .filter(({ length }) => length === 2)
    .map((pair) => pair.toSorted((a, b) => a.path.localeCompare(b.path, "en")));
  const byFolders = groupBy(pairs, (pair) => patternsOf(pair.map(({ path }) => path)).join("\n"));
  const [[key, twins] = ["", []]] = [...byFolders].sort(([, a], [, b]) => b.length - a.length);
  const alike = twins.filter(([a, b]) => wordsOf(a) === wordsOf(b));
  if (alike.length < FEWEST_PAIRS || twins.length * 10 < programs.length) return [];

  const lengthOf = (side: number): number =>
    twins.reduce((sum, pair) => sum + (pair[side]?.code.length ?? 0), 0);
  const [starter, solution] =
    lengthOf(0) < lengthOf(1) ? key.split("\n") : key.split("\n").reverse();
  return [
    {
      message: `${counted(twins.length, "exercise")} may be listed twice (${twins[0]?.map(({ path }) => path).join(" and ")})`,
      hint: `If one answers the other, join them:\nexercises:\n  - starter: "${starter}"\n    solution: "${solution}"`,
    },
  ];
};

/** A title, less the folder that tells it from its twin. */
function wordsOf(program: Program | undefined): string | undefined {
  return program?.title.replace(/^.*: | \([^()]*\)$/g, "");
}

/** Two paths, with a placeholder for each of the last names that they share. */
function patternsOf(paths: readonly string[]): string[] {
  const [first = [], second = []] = paths.map((path) => path.split("/"));
  let shared = 1;
  const most = Math.min(first.length, second.length);
  while (shared < most && first.at(-shared - 1) === second.at(-shared - 1)) shared++;
  const folders = Array.from({ length: shared - 1 }, (_, rank) => `{folder${rank + 1}}`);
  const name = `{name}${extensionOf(paths[0] ?? "")}`;
  return [first, second].map((own) => [...own.slice(0, -shared), ...folders, name].join("/"));
}
