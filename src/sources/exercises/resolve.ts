/** The one place where claims about files become exercises. */
import { kindOf } from "../../model/file-kinds.ts";
import { compareNames } from "../../model/tags.ts";
import type { FileClaim, Role } from "../conventions/claims.ts";
import { createCopyCounter } from "../conventions/guesses/copies.ts";
import { isPlainStatement } from "../conventions/guesses/folder/statements.ts";
import type { Candidate, Group, Surroundings } from "../conventions/guesses/guess.ts";
import { GUESSES } from "../conventions/guesses/index.ts";
import { hasTitle } from "../formats/front-matter-block.ts";
import { stemOf, type TextFile } from "../text/files.ts";
import { createGrouping } from "./grouping.ts";
import type { Arrangement, Member, Source } from "./types.ts";

interface Setting extends Omit<Surroundings, "countCopies"> {
  /** What the settings and the tools say of each file. */
  readonly claimsOn: (path: string) => readonly FileClaim[];
  /** Whether the syllabus names a file, which is then an exercise unless it is part of one. */
  readonly isNamed: (path: string) => boolean;
}

const ORDER: readonly Role[] = ["statement", "starter", "test", "variant", "support", "copy"];

/** Gives each file a place in an exercise, or a reason to be passed over. */
export function resolveFiles(files: readonly TextFile[], setting: Setting): Arrangement {
  const { claimsOn, isNamed } = setting;
  const grouping = createGrouping(files.map(candidateOf));
  grouping.accept(files.flatMap(({ path }) => claimsOn(path)));
  const surroundings = { ...setting, countCopies: createCopyCounter(files) };
  for (const guess of GUESSES) grouping.accept(guess(grouping.groups(), surroundings));

  const named = grouping.rejects.filter(({ file }) => isNamed(file.path));
  const groups = [...grouping.groups(), ...named.map(({ file }) => keptBySyllabus(file))];
  return {
    sources: groups.map(sourceOf).sort((a, b) => compareNames(a.path, b.path)),
    passedOver: grouping.rejects
      .filter(({ file }) => !isNamed(file.path))
      .map(({ file, reason, why }) => ({ path: file.path, reason, why })),
  };
}

function candidateOf({ path, text }: TextFile): Candidate {
  const kind = kindOf(path) ?? (isPlainStatement(path) ? "markdown" : "python");
  const why = "it is part of no other exercise";
  return { path, text, kind, role: undefined, hidden: undefined, evidence: "content", why };
}

function keptBySyllabus(file: Candidate): Group {
  return { main: { ...file, role: "exercise", why: "the syllabus names it" }, members: [] };
}

function sourceOf({ main, members, folder }: Group): Source {
  const { path, text, kind, role, hidden, why } = main;
  const isPlain = kind === "markdown" && role !== "exercise" && !folder && !hasTitle(text);
  const isTopReadme = !path.includes("/") && stemOf(path).toLowerCase() === "readme";
  const needs = isTopReadme ? "sections" : "code";
  return {
    ...{ path, text, kind, hidden, why, folder },
    layout: "auto",
    members: ORDER.flatMap((it) => members.flatMap((file) => memberOf(file, it))),
    needs: isPlain ? needs : undefined,
  };
}

/** Only the file that holds the solution can be published by an option. */
function memberOf(file: Candidate, role: Role): Member[] {
  const { path, text, hidden, why } = file;
  return file.role === role ? [{ path, text, role, hidden: hidden && "always", why }] : [];
}
