import { extensionOf, kindOf } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import { mostHidden } from "../formats/blocks.ts";
import { hasTitle } from "../formats/front-matter-block.ts";
import { nameKey, stemOf, type TextFile } from "../text/files.ts";
import type { PathClaims } from "./path-claims.ts";
import type { Arrangement, Member } from "./types.ts";

interface Setting extends Pick<PathClaims, "claimsOn"> {
  /** The paths of all the Python files. */
  readonly modules: readonly string[];
  readonly isChosen: (path: string) => boolean;
}

export const ONE_PER_FILE = "each file is an exercise in this layout";

/**
 * One exercise for each chosen file, as in Paroxython. A Markdown file is the statement of the
 * script of its name, or else an exercise if it has a title.
 */
export function onePerFile(
  files: readonly TextFile[],
  { modules, isChosen, claimsOn }: Setting,
): Arrangement {
  const pages = groupBy(
    files.filter(({ path }) => extensionOf(path) === ".md"),
    ({ path }) => nameKey(path),
  );
  const scripts = new Set(modules.map(nameKey));
  const { sources, passedOver }: Arrangement = { sources: [], passedOver: [] };
  for (const file of files.filter(({ path }) => isChosen(path))) {
    const { path, text } = file;
    const kind = kindOf(path) ?? "python";
    if (kind === "markdown" && scripts.has(nameKey(path))) continue;
    const beside = kindOf(path) === "python" ? (pages.get(nameKey(path)) ?? []) : [];
    const statement = beside.find((page) => stemOf(page.path) === stemOf(path)) ?? beside[0];
    const members = statement ? [asStatement(statement)] : [];
    const hidden = mostHidden(...claimsOn(path).map((claim) => claim.hidden));
    if (kind === "markdown" && !hasTitle(text))
      passedOver.push({ path, reason: "notes", why: "its front matter has no title" });
    else sources.push({ ...file, kind, hidden, why: ONE_PER_FILE, layout: "files", members });
  }
  return { sources, passedOver };
}

export function asStatement(page: TextFile): Member {
  return { ...page, kind: "markdown", role: "statement", why: "it has the name of the script" };
}
