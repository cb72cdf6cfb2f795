/** The one place where claims about files become exercises. */
import { formatOf, type SourceKind } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import { counted } from "../../model/counted.ts";
import type { Warn } from "../../model/problem.ts";
import type { FileClaim } from "../conventions/claims.ts";
import type { CourseFile } from "../conventions/convention.ts";
import { createCopyCounter } from "../conventions/guesses/copies.ts";
import { isPlainStatement } from "../conventions/guesses/folder/statements.ts";
import type { Candidate, Group, Guess, Surroundings } from "../conventions/guesses/guess.ts";
import { DECLARED_GUESSES, FIRST_GUESSES, LAST_GUESSES } from "../conventions/guesses/index.ts";
import type { Term } from "../conventions/rules/read-rules.ts";
import { hasExerciseComments } from "../formats/script/signs.ts";
import { createGrouping, type Grouping } from "./grouping.ts";
import { sourcesOf } from "./sources.ts";
import type { Arrangement } from "./types.ts";

interface Setting extends Omit<Surroundings, "countCopies"> {
  /** What the settings and the tools say of each file. */
  readonly claimsOn: (path: string) => readonly FileClaim[];
  /** Whether the syllabus names a file, which is then an exercise unless it is part of one. */
  readonly isNamed: (path: string) => boolean;
  readonly rules: readonly (readonly Term[])[];
  /** Whether only what the settings name is listed. */
  readonly isDeclared: boolean;
  readonly warn: Warn;
}

/** Gives each file a place in an exercise, or a reason to be passed over. */
export async function resolveFiles(
  files: readonly CourseFile[],
  setting: Setting,
): Promise<Arrangement> {
  const { claimsOn, isNamed, rules, isDeclared, warn } = setting;
  const statements = new Set(
    rules.flat().flatMap((it) => (it.role === "statement" ? it.files : [])),
  );
  const candidates = files.map((file) => candidateOf(file, claimsOn(file.path), statements));
  const grouping = createGrouping(candidates);
  const surroundings = { ...setting, countCopies: createCopyCounter(files) };
  const follow = (guesses: readonly Guess[]): void => {
    for (const guess of guesses) grouping.accept(guess(grouping.groups(), surroundings));
  };
  // The readers of documents are slow to load, and a folder of scripts needs none.
  const mayJoin = rules.length > 0 || candidates.some(mayHoldStatements);
  const joiner = mayJoin ? (await import("./joins/index.ts")).createJoiner(grouping) : undefined;

  await joiner?.followRules(rules, warn);
  grouping.accept(files.flatMap(({ path }) => withoutOverruled(claimsOn(path))));
  follow(isDeclared ? DECLARED_GUESSES : FIRST_GUESSES);
  if (!isDeclared) {
    await joiner?.guess(setting.isWithheld);
    follow(LAST_GUESSES);
  }

  warnOfUnusedRoles(grouping, warn);
  const named = grouping.rejects.filter(({ file }) => isNamed(file.path));
  const groups = [...grouping.groups(), ...named.map(({ file }) => keptBySyllabus(file))];
  return {
    sources: sourcesOf(groups, joiner),
    passedOver: grouping.rejects
      .filter(({ file }) => !isNamed(file.path))
      .map(({ file, reason, why }) => ({ path: file.path, reason, why })),
  };
}

function mayHoldStatements({ kind, text }: Candidate): boolean {
  return kind !== "python" || hasExerciseComments(text);
}

function candidateOf(
  file: CourseFile,
  claims: readonly FileClaim[],
  statements: ReadonlySet<string>,
): Candidate {
  const { path } = file;
  const isStatement = statements.has(path) || claims.some(({ role }) => role === "statement");
  const kind = kindOfFile(path, isStatement);
  const why = "it is part of no other exercise";
  return { ...file, kind, role: undefined, hidden: undefined, evidence: "content", why };
}

/** A file of no known format is a program, unless it is said to be a statement. */
function kindOfFile(path: string, isStatement: boolean): SourceKind {
  const format = formatOf(path);
  if (isPlainStatement(path) && format !== "rst") return "markdown";
  return format ?? (isStatement ? "text" : "python");
}

/** A tool cannot pass over a file to which the settings give a role. */
function withoutOverruled(claims: readonly FileClaim[]): readonly FileClaim[] {
  const isStated = claims.some(({ role, evidence }) => role && evidence === "settings");
  return isStated ? claims.map((claim) => ({ ...claim, passedOver: undefined })) : claims;
}

function keptBySyllabus(file: Candidate): Group {
  return { main: { ...file, role: "exercise", why: "the syllabus names it" }, members: [] };
}

function warnOfUnusedRoles({ rejects }: Grouping, warn: Warn): void {
  const unused = rejects.filter(({ file }) => file.role && file.evidence === "settings");
  for (const [stated, [first, ...others]] of groupBy(unused, ({ file }) => file.why)) {
    const more = others.length > 0 ? ` with ${counted(others.length, "other file")}` : "";
    warn({
      file: first?.file.path,
      message: `${stated}, but this file is left out${more}: ${first?.why}`,
      hint: 'Say which exercise it belongs to, by a rule of the option "exercises".',
    });
  }
}
