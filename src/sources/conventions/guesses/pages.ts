/** The pages that have no code and have joined no program: statements, or a site's own. */
import { posix } from "node:path";
import { isPage } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import { findFrontMatter, hasTitle } from "../../formats/front-matter-block.ts";
import { isReadmeName, mentionsSitePage } from "../../lexicon/file-names.ts";
import { asksForCode, mentionsExercises } from "../../lexicon/statements.ts";
import { foldersOf, isDotted } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import { hasPythonFence, namesStatement } from "./folder/statements.ts";
import { isAccessory, looseFiles, type Candidate, type Group, type Guess } from "./guess.ts";
import { homeOf, nameOf } from "./names.ts";

/** Keys that place a page in a site. */
const SITE_KEY = /^(layout|permalink|menu|nav_order|weight|sidebar\w*|redirect_\w+) *:/m;
const OWN_KEY = /^(taxa|publish|requires|forbids) *:/m;

function isBarePage(file: Candidate): boolean {
  return isPage(file.kind) && !file.role && !hasPythonFence(file);
}

/** A folder with a statement and no program is an exercise, if its name or its neighbours say so. */
export const findBareStatements: Guess = (groups) => {
  const siblings = groupBy(groups, ({ folder }) => folder && posix.dirname(folder));
  const counts = countByFolder(groups.filter(({ main }) => !isAccessory(main)));
  const files = looseFiles(groups);
  const tests = groupBy(files.filter(isAccessory), ({ path }) => homeOf(path));
  return files.flatMap((file): FileClaim[] => {
    const { path, text } = file;
    const folder = homeOf(path);
    if (!isBarePage(file) || !namesStatement(file) || counts.get(folder) !== 1) return [];
    const isAmongExercises = (siblings.get(posix.dirname(folder)) ?? []).length > 1;
    const isNamed = !isReadmeName(nameOf(path)) || mentionsExercises(folder) || tests.has(folder);
    if (!isAmongExercises && !(isNamed && asksForCode(text) && !isDotted(folder))) return [];
    const grounds = {
      evidence: "name",
      why: "it is the statement of a folder with no program",
    } as const;
    return [
      { path, role: "statement", folder, ...grounds },
      ...(tests.get(folder) ?? []).map(({ path: own, role, evidence, why }) => {
        return { path: own, role, belongsWith: path, evidence, why };
      }),
    ];
  });
};

/** How many exercises lie under each folder, the top one aside. */
function countByFolder(groups: readonly Group[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { main } of groups) {
    foldersOf(main.path).forEach((_, depth, names) => {
      const folder = names.slice(0, depth + 1).join("/");
      counts.set(folder, (counts.get(folder) ?? 0) + 1);
    });
  }
  return counts;
}

/** A title is not enough in a site, where the page "About" has one too. */
export const passOverSitePages: Guess = (groups, { isInSite }) =>
  looseFiles(groups)
    .filter((file) => isBarePage(file) && hasTitle(file.text))
    .filter(({ path, text }) => {
      const yaml = findFrontMatter(text)?.yaml ?? "";
      const headings = text.match(/^(#|title *:|:::|!!!).*/gm) ?? [];
      const setsWork =
        asksForCode(text) &&
        (headings.some(mentionsExercises) ||
          (mentionsExercises(path) && !mentionsSitePage(nameOf(path))));
      return (
        (isInSite(path) || SITE_KEY.test(yaml) || mentionsSitePage(path)) &&
        !OWN_KEY.test(yaml) &&
        !setsWork
      );
    })
    .map(({ path }) => ({
      path,
      passedOver: "site page",
      evidence: "content",
      why: "it has no Python, and sets no exercise",
    }));
