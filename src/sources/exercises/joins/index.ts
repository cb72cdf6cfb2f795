/** The one step that joins statements to solutions: by the teacher's rules, or by guesses. */
import { isPage } from "../../../model/file-kinds.ts";
import type { Warn } from "../../../model/problem.ts";
import type { Candidate, Group } from "../../conventions/guesses/guess.ts";
import { joinByFunction } from "../../conventions/joins/by-function.ts";
import { joinByLink } from "../../conventions/joins/by-link.ts";
import { joinByName } from "../../conventions/joins/by-name.ts";
import { joinByNumber } from "../../conventions/joins/by-number.ts";
import { joinTwinSections } from "../../conventions/joins/twin-sections.ts";
import type { Answer } from "../../conventions/joins/join.ts";
import type { ExerciseClaim, Piece } from "../../conventions/pieces.ts";
import { claimRule } from "../../conventions/rules/claim-rule.ts";
import type { Term } from "../../conventions/rules/read-rules.ts";
import { hasExerciseComments } from "../../formats/script/signs.ts";
import { asksForCode, mentionsExercises } from "../../lexicon/statements.ts";
import { stemOf } from "../../text/files.ts";
import type { Grouping } from "../grouping.ts";
import type { Excerpt, Splitting } from "../types.ts";
import { claimFiles } from "./accept.ts";
import { outlineOf, type ReadOutline } from "./outline.ts";

/** The best grounded first. */
const JOINS = [joinByLink, joinByNumber, joinByName, joinByFunction];

export interface Joiner {
  followRules(rules: readonly (readonly Term[])[], warn: Warn): Promise<void>;
  guess(isWithheld: (path: string) => boolean): Promise<void>;
  excerptOf(file: string, piece: string): Excerpt | undefined;
  /** By file, where a rule says how a document is cut. */
  readonly splittings: ReadonlyMap<string, Splitting>;
}

export function createJoiner(grouping: Grouping): Joiner {
  const outlines = new Map<string, ReadOutline>();
  const splittings = new Map<string, Splitting>();

  async function read(file: Candidate | undefined): Promise<void> {
    const outline = file && (await outlineOf(file, splittings.get(file.path) ?? "marks"));
    if (outline) outlines.set(file.path, outline);
  }

  function accept(claims: readonly ExerciseClaim[]): void {
    grouping.accept(claimFiles(claims, (path) => grouping.groupAt(path)?.main));
  }

  async function followRules(rules: readonly (readonly Term[])[], warn: Warn): Promise<void> {
    for (const { role, section, files } of rules.flat()) {
      for (const file of section || role === "statement" ? files : [])
        if (splittings.get(file) !== "always") splittings.set(file, section ? "always" : "never");
    }
    for (const path of splittings.keys()) await read(grouping.groupAt(path)?.main);
    const taken = new Set<string>();
    const isFirst = ({ statements, solution }: ExerciseClaim): boolean => {
      const key = statements.map(({ path }) => path).join() || solution || "";
      return key === "" || (!taken.has(key) && Boolean(taken.add(key)));
    };
    const claims = rules.flatMap((terms) => claimRule(terms, outlines, warn));
    // A later rule may answer a statement for which an earlier one found nothing.
    accept(claims.sort((a, b) => Number(!a.solution) - Number(!b.solution)).filter(isFirst));
  }

  async function guess(isWithheld: (path: string) => boolean): Promise<void> {
    const free = grouping.groups().filter(isFree);
    for (const { main } of free.filter(isDocument)) await read(main);
    for (const { main, members } of free) {
      const handout = members.find(({ role, kind }) => role === "starter" && kind !== "python");
      await read(handout);
      accept(joinTwinSections(handout && outlines.get(handout.path), outlines.get(main.path)));
    }
    // Of a statement and its solution, a pattern may hold back one and leave the other published.
    for (const side of [false, true]) {
      const groups = free.filter(({ main }) => isWithheld(main.path) === side);
      let statements = groups.flatMap((group) => statementsOf(group, outlines));
      let answers = groups.flatMap((group) => answersOf(group, outlines));
      for (const join of JOINS) {
        const claims = join(statements, answers).filter(isSound);
        const used = new Set(claims.flatMap(pathsOf));
        statements = statements.filter(({ path }) => !used.has(path));
        answers = answers.filter(({ path }) => !used.has(path));
        accept(claims);
      }
    }
  }

  const excerptOf: Joiner["excerptOf"] = (file, piece) => outlines.get(file)?.excerpts.get(piece);
  return { followRules, guess, excerptOf, splittings };
}

function isFree({ main, members, isSettled }: Group): boolean {
  const isBound = main.role === "test" || main.role === "support" || main.role === "exercise";
  return !isSettled && !isBound && members.every(({ role }) => role !== "statement");
}

function isDocument({ main: { kind, text }, members }: Group): boolean {
  return kind !== "python" || (members.length === 0 && hasExerciseComments(text));
}

function statementsOf({ main }: Group, outlines: ReadonlyMap<string, ReadOutline>): Piece[] {
  const outline = outlines.get(main.path);
  if (!outline || outline.isAnswerKey || main.hidden) return [];
  const { whole, sections } = outline;
  const isNamed =
    main.role === "statement" || [stemOf(main.path), whole.title].some(mentionsExercises);
  // A lesson may link to a solution, or share its name, and still be an exercise of its own.
  const isStatement =
    isNamed || (asksForCode(whole.text) && (isPage(main.kind) || !whole.solution));
  const pieces = sections.length > 0 ? sections : isStatement ? [whole] : [];
  return pieces.filter(({ solution }) => solution !== "marked");
}

function answersOf(
  { main: file, members }: Group,
  outlines: ReadonlyMap<string, ReadOutline>,
): Answer[] {
  const outline = outlines.get(file.path);
  if (!outline) return file.kind === "python" ? [{ path: file.path, file }] : [];
  const { whole, sections, isAnswerKey } = outline;
  const isKey =
    (isAnswerKey || file.kind === "python") && members.every((it) => it.role !== "starter");
  if (sections.length === 0)
    return whole.solution && (isKey || !isPage(file.kind)) ? [{ path: file.path, file }] : [];
  return sections
    .filter(({ solution }) => isKey && solution)
    .map(({ path, numbers, rank }) => ({
      path,
      file,
      numbers: numbers[0] ? numbers : [`${rank}`],
    }));
}

/** No file answers itself, and a stub does not take the place of code that may be the solution. */
function isSound({ statements: [statement], solution }: ExerciseClaim): boolean {
  if (solution === undefined) return statement?.solution === undefined;
  return solution !== statement?.file && !solution.startsWith(`${statement?.file}#`);
}

function pathsOf({ statements, solution, others }: ExerciseClaim): string[] {
  return [...[...statements, ...others].map(({ path }) => path), ...(solution ? [solution] : [])];
}
