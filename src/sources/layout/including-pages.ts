import { kindOf } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import { includedBy, readingsOf } from "../includes.ts";
import { asMember, type Candidate, type Group } from "./types.ts";

/** Gives the line that follows. */
const PYTHON_FENCE = /^[ \t>]*(?:```+|~~~+) *\{?\.?(?:i?py(?!con)|code-cell).*\n\s*(.*)/gim;

/** A page whose only code is the one script that it includes becomes the statement of that script. */
export function joinIncludingPages(
  groups: readonly Group[],
  isWithheld: (path: string) => boolean,
): Group[] {
  const owners = new Map<string, Group>();
  for (const group of groups.filter(({ main }) => main.kind === "python"))
    for (const { path } of [group.main, ...group.members]) owners.set(path, group);

  const pages = groups.filter(
    ({ main, members }) => main.kind === "markdown" && !main.role && members.length === 0,
  );
  const joined = new Set<Group>();
  for (const [script, [page, rival]] of groupBy(pages, ({ main }) => scriptOf(main, owners))) {
    if (!script || !page || rival || script.members.some(({ role }) => role === "statement"))
      continue;
    if (isWithheld(page.main.path) !== isWithheld(script.main.path)) continue;
    script.members.unshift(asMember(page.main, "statement"));
    joined.add(page);
  }
  return groups.filter((group) => !joined.has(group));
}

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
