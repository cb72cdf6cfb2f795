import { isPage, kindOf } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import { includedBy, readingsOf } from "../../formats/includes.ts";
import { mentionsSheet } from "../../lexicon/statements.ts";
import { stemOf } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import type { Candidate, Group, Guess } from "./guess.ts";

/** Gives the line that follows. */
const PYTHON_FENCE = /^[ \t>]*(?:```+|~~~+) *\{?\.?(?:i?py(?!con)|code-cell).*\n\s*(.*)/gim;

/** A page whose only code is the one script that it includes becomes the statement of that script. */
export const joinIncludingPages: Guess = (groups, { isWithheld }) => {
  const owners = new Map<string, Group>();
  for (const group of groups.filter(({ main }) => main.kind === "python"))
    for (const { path } of [group.main, ...group.members]) owners.set(path, group);

  const pages = groups.filter(
    ({ main, members }) =>
      isPage(main.kind) && !main.role && members.length === 0 && !mentionsSheet(stemOf(main.path)),
  );
  const byScript = [...groupBy(pages, ({ main }) => scriptOf(main, owners))];
  return byScript.flatMap(([script, [page, rival]]): FileClaim | [] => {
    if (!script || !page || rival || script.members.some(({ role }) => role === "statement"))
      return [];
    const [path, belongsWith] = [page.main.path, script.main.path];
    if (isWithheld(path) !== isWithheld(belongsWith)) return [];
    const why = `its only code is an include of ${belongsWith}`;
    return { path, role: "statement", belongsWith, evidence: "link", why };
  });
};

function scriptOf(
  { path, text }: Candidate,
  owners: ReadonlyMap<string, Group>,
): Group | undefined {
  const targets = text.split("\n").flatMap((line) => includedBy(line) ?? []);
  const [script, ...others] = targets
    .filter((target) => kindOf(target) === "python")
    .map((target) => readingsOf(path, target).flatMap((it) => owners.get(it) ?? [])[0]);
  if (!script || others.some((other) => other !== script)) return undefined;
  const hasOwnCode = [...text.matchAll(PYTHON_FENCE)].some(([, line = ""]) => !includedBy(line));
  return hasOwnCode ? undefined : script;
}
