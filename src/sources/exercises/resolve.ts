/** The one place where claims about files become exercises. */
import { formatOf, isPage, type SourceKind } from "../../model/file-kinds.ts";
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
  const grouping = createGrouping(files.map((file) => candidateOf(file, claimsOn(file.path))));
  grouping.accept(files.flatMap(({ path }) => withoutOverruled(claimsOn(path))));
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

/** A file of no known format is a program, unless it is said to be a statement. */
function kindOfFile(path: string, claims: readonly FileClaim[]): SourceKind {
  const format = formatOf(path);
  if (isPlainStatement(path) && format !== "rst") return "markdown";
  return format ?? (claims.some(({ role }) => role === "statement") ? "text" : "python");
}

/** A tool cannot pass over a file to which the settings give a role. */
function withoutOverruled(claims: readonly FileClaim[]): readonly FileClaim[] {
  const isStated = claims.some(({ role, evidence }) => role && evidence === "settings");
  return isStated ? claims.map((claim) => ({ ...claim, passedOver: undefined })) : claims;
}

function candidateOf({ path, text }: TextFile, claims: readonly FileClaim[]): Candidate {
  const kind = kindOfFile(path, claims);
  const why = "it is part of no other exercise";
  return { path, text, kind, role: undefined, hidden: undefined, evidence: "content", why };
}

function keptBySyllabus(file: Candidate): Group {
  return { main: { ...file, role: "exercise", why: "the syllabus names it" }, members: [] };
}

function sourceOf({ main, members, folder }: Group): Source {
  const { path, text, kind, role, hidden, why, title, starter } = main;
  const isPlain = isPage(kind) && role !== "exercise" && !folder && !hasTitle(text);
  const isTopReadme = !path.includes("/") && stemOf(path).toLowerCase() === "readme";
  const needs = isTopReadme ? "sections" : "code";
  return {
    ...{ path, text, kind, hidden, why, folder, title, starter },
    role: role === "solution" || role === "starter" || role === "statement" ? role : undefined,
    layout: "auto",
    members: ORDER.flatMap((it) => members.flatMap((file) => memberOf(file, it))),
    needs: isPlain ? needs : undefined,
  };
}

/** Only the file that holds the solution can be published by an option. */
function memberOf(file: Candidate, role: Role): Member[] {
  const { path, text, kind, hidden, why } = file;
  return file.role === role ? [{ path, text, kind, role, hidden: hidden && "always", why }] : [];
}
