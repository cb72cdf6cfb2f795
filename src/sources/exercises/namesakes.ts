/** Finds the Markdown files that are no statement of a source, yet may say not to publish it. */
import { posix } from "node:path";
import { kindOf, withoutExtension } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import { findFrontMatter, hasTitle } from "../formats/front-matter-block.ts";
import { namesStatement } from "../conventions/guesses/folder/statements.ts";
import { homeOf, subjectOf } from "../conventions/guesses/names.ts";
import { stemOf, type TextFile } from "../text/files.ts";
import { fold } from "../lexicon/matcher.ts";
import type { Source } from "./types.ts";

/** Gives each source the pages that have its name, and the front matter of those above it. */
export function withNamesakes(sources: readonly Source[], files: readonly TextFile[]): Source[] {
  const pages = files.filter(({ path }) => kindOf(path) === "markdown");
  const byName = groupBy(pages, ({ path }) => looseName(path));
  const taken = new Set(sources.flatMap(statementsOf));
  const speaksForFolder = ({ path, text }: TextFile): boolean =>
    /^readme$/i.test(stemOf(path)) ||
    (namesStatement({ path, role: undefined }) && !taken.has(path) && !hasTitle(text));
  const folderPages = pages.filter(speaksForFolder).flatMap(({ path, text }) => {
    const block = findFrontMatter(text);
    return block && /pub/i.test(block.yaml) ? { path, text: text.slice(0, block.end) } : [];
  });

  return sources.map((source) => {
    const { path } = source;
    const own = new Set([path, ...statementsOf(source)]);
    // `exam.md` also speaks for `exam_solution.py` and `solutions/exam.py`, but not the reverse.
    const names = new Set([path, posix.join(homeOf(path), `${subjectOf(path)}.py`)].map(looseName));
    // A statement or a starter may lie in another folder than its solution.
    const given = source.members.filter(({ role }) => role === "statement" || role === "starter");
    const isAbove = (page: TextFile): boolean =>
      [source, ...given].some((file) => file.path.startsWith(`${posix.dirname(page.path)}/`));
    const namesakes = [
      ...[...names].flatMap((name) => byName.get(name) ?? []),
      ...folderPages.filter(isAbove),
    ].filter((page) => !own.has(page.path));
    return namesakes.length > 0 ? { ...source, namesakes } : source;
  });
}

function statementsOf({ members }: Source): string[] {
  return members.filter(({ role }) => role === "statement").map(({ path }) => path);
}

/** The same for `Exam-1.md`, `exam 1.py.md` and `exam_1.py`. */
function looseName(path: string): string {
  const bare = withoutExtension(path);
  return fold(kindOf(bare) ? withoutExtension(bare) : bare)
    .replace(/[ ._-]+/g, " ")
    .trim();
}
