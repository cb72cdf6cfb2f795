/** Turns settled groups into the plain data that is read and tagged on any thread. */
import { isPage } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import { compareNames } from "../../model/tags.ts";
import type { Role } from "../conventions/claims.ts";
import type { Candidate, Group } from "../conventions/guesses/guess.ts";
import { textOf } from "../formats/blocks.ts";
import { hasTitle } from "../formats/front-matter-block.ts";
import { stemOf } from "../text/files.ts";
import type { Joiner } from "./joins/index.ts";
import type { Member, Source } from "./types.ts";

const ORDER: readonly Role[] = ["statement", "starter", "test", "variant", "support", "copy"];

/** Sorted by path. */
export function sourcesOf(groups: readonly Group[], joiner: Joiner | undefined): Source[] {
  const sections = groups.flatMap(({ main, members }) =>
    members.flatMap(({ path, section, exercise = main.path }) =>
      section === undefined ? [] : { path, entry: [section, exercise] as const },
    ),
  );
  const byDocument = groupBy(sections, ({ path }) => path);
  const sources = groups.map(({ main, members, folder, isSettled }): Source => {
    const { path, text, kind, role, hidden, why, title, starter, settings } = main;
    const answered = byDocument.get(path)?.map(({ entry }) => entry);
    const isVouched = Boolean(role ?? folder ?? isSettled ?? answered);
    return {
      ...{ path, text, kind, hidden, why, folder, title, starter, settings },
      role: role === "solution" || role === "starter" || role === "statement" ? role : undefined,
      isDeclared: main.evidence === "settings" || main.evidence === "tool",
      layout: "auto",
      members: ORDER.flatMap((it) => members.flatMap((file) => memberOf(file, it, joiner))),
      needs: isVouched ? undefined : needsOf(main),
      // What a manifest calls one exercise stays one.
      splitting: folder && main.evidence === "tool" ? "never" : joiner?.splittings.get(path),
      answered: answered && Object.fromEntries(answered),
    };
  });
  return sources.sort((a, b) => compareNames(a.path, b.path));
}

function needsOf({ path, kind, text }: Candidate): Source["needs"] {
  if (!isPage(kind) || hasTitle(text)) return undefined;
  return !path.includes("/") && stemOf(path).toLowerCase() === "readme" ? "sections" : "code";
}

/** Only the file that holds the solution can be published by an option. */
function memberOf(file: Candidate, role: Role, joiner: Joiner | undefined): Member[] {
  if (file.role !== role) return [];
  const { path, kind, why, section, exercise, settings } = file;
  const hidden = file.hidden && "always";
  const excerpt = role === "statement" ? joiner?.excerptOf(path, section ?? path) : undefined;
  const text = excerpt ? excerpt.blocks.map(textOf).join("\n\n") : file.text;
  return [{ path, text, kind, role, hidden, why, section, excerpt, exercise, settings }];
}
