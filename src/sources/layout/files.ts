import { extensionOf, kindOf } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import { hasTitle } from "../front-matter-block.ts";
import type { TextFile } from "../types.ts";
import { nameKey, stemOf } from "./names.ts";
import { asMember, type Arrangement } from "./types.ts";

/**
 * One exercise for each chosen file, as in Paroxython. A Markdown file is the statement of the
 * script of its name, or else an exercise if it has a title.
 */
export function arrangeFiles(
  files: readonly TextFile[],
  modules: readonly string[],
  isChosen: (path: string) => boolean,
): Arrangement {
  const pages = groupBy(
    files.filter(({ path }) => extensionOf(path) === ".md"),
    ({ path }) => nameKey(path),
  );
  const scripts = new Set(modules.map(nameKey));
  const { sources, passedOver }: Arrangement = { sources: [], passedOver: [] };
  for (const { path, text } of files.filter((file) => isChosen(file.path))) {
    const kind = kindOf(path) ?? "python";
    if (kind === "markdown" && scripts.has(nameKey(path))) continue;
    const beside = kindOf(path) === "python" ? (pages.get(nameKey(path)) ?? []) : [];
    const statement = beside.find((page) => stemOf(page.path) === stemOf(path)) ?? beside[0];
    const members = statement ? [asMember(statement, "statement")] : [];
    if (kind === "markdown" && !hasTitle(text)) passedOver.push({ path, reason: "notes" });
    else sources.push({ path, text, kind, layout: "files", members });
  }
  return { sources, passedOver };
}
