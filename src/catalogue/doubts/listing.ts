/** What is listed, and may not be what it is taken for. */
import { counted } from "../../model/counted.ts";
import { isPage, splitSection } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import {
  asksForCode,
  bearsExerciseNumber,
  mentionsExercises,
} from "../../sources/lexicon/statements.ts";
import { isInSolution, textOf } from "../../sources/formats/blocks.ts";
import { stemOf } from "../../sources/text/files.ts";
import { solutionSign } from "../../sources/conventions/guesses/names.ts";
import { namesExercise } from "../../sources/lexicon/headings.ts";
import type { Program } from "../types.ts";
import { forExample, hasStatement, type Doubter } from "./doubt.ts";

/** Fewer exercises show no pattern. */
const FEWEST = 5;

const pathsOf = (programs: readonly Program[]): string[] => programs.map(({ path }) => path);

/** Whether something says that a program is an exercise, and not only an example or a lesson. */
function isSet(program: Program): boolean {
  const { path, title, files, blocks, isScript, starter } = program;
  if (splitSection(path).section !== undefined || files.length > 0 || starter) return true;
  const asks = isScript && [title, ...blocks.map(textOf)].some(asksForCode);
  return (
    asks || bearsExerciseNumber(stemOf(path)) || mentionsExercises(path) || mentionsExercises(title)
  );
}

/** Beside real exercises, the other programs may be the examples of the lectures. */
export const mixedPrograms: Doubter = ({ programs }) => {
  const scripts = programs.filter(
    (program) => program.isScript && !isSet(program) && !solutionSign(program.path),
  );
  const set = programs.length - scripts.length;
  if (scripts.length < FEWEST || scripts.length * 10 < programs.length) return [];
  const bare = scripts.filter((program) => !hasStatement(program));
  const doubtful =
    set * 5 >= programs.length ? scripts : bare.length * 2 > programs.length ? bare : [];
  if (doubtful.length === 0) return [];
  return [
    {
      message: `${doubtful.length} of ${counted(programs.length, "exercise")} are programs that nothing asks for (${forExample(pathsOf(doubtful))})`,
      hint: `If they are examples or tools, leave them out: roles: { ignore: ["${placeOf(doubtful, programs)}"] }`,
    },
  ];
};

/** The outermost folder that holds many of these programs and few others, or else one of them. */
function placeOf(some: readonly Program[], all: readonly Program[]): string {
  const folders = new Set(
    some.flatMap(({ path }) =>
      [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
    ),
  );
  const under = (folder: string, programs: readonly Program[]): number =>
    programs.filter(({ path }) => path.startsWith(folder)).length;
  const [best] = [...folders]
    .map((folder) => ({ folder, count: under(folder, some) }))
    .filter(({ folder, count }) => count * 5 >= under(folder, all) * 4)
    .sort((a, b) => b.count - a.count);
  return best?.folder.slice(0, -1) ?? some[0]?.path ?? "";
}

/** A notebook runs its cells, but the code of a page may as well be part of the question. */
export const guessedSolutions: Doubter = ({ programs }) => {
  const guessed = programs.filter(
    ({ path, title, kind, role, hasCode, isSolutionHidden, blocks }) => {
      const isExercise = splitSection(path).section !== undefined || namesExercise(title);
      const isMarked = role || isSolutionHidden || solutionSign(path) || blocks.some(isInSolution);
      return isPage(kind) && hasCode && isExercise && !isMarked;
    },
  );
  if (guessed.length < FEWEST || guessed.length * 10 < programs.length) return [];
  const file = splitSection(guessed[0]?.path ?? "").file;
  return [
    {
      message: `in ${counted(guessed.length, "exercise")}, code that nothing marks was taken for the solution (${forExample(pathsOf(guessed))})`,
      hint: `Say which it is: roles: { solution: ["${file}"] }, or statement in place of solution`,
    },
  ];
};

/** Among stubs, a program that runs may be one more handout: code to correct, or to extend. */
export const solvedAmongStubs: Doubter = ({ programs }) => {
  const scripts = programs.filter(({ isScript }) => isScript);
  const series = groupBy(scripts, ({ path }) => path.replace(/\d+[^/.]*/g, "*"));
  return [...series].flatMap(([glob, alike]) => {
    const stubs = alike.filter(({ hasCode, starter }) => !hasCode && starter);
    const guessed = alike.filter(
      ({ path, hasCode, role, starter }) => hasCode && !role && !starter && !solutionSign(path),
    );
    if (stubs.length < FEWEST || guessed.length === 0 || guessed.length > stubs.length * 3)
      return [];
    return {
      message: `${counted(guessed.length, "program")} among ${stubs.length} stubs passed for solutions (${forExample(pathsOf(guessed))})`,
      hint: `Say which they are: roles: { starter: ["${glob}"] }, or name the solutions with "solution"`,
    };
  });
};

export const unsolved: Doubter = ({ programs }) => {
  const lacking = programs.filter(({ hasCode, isDeclared }) => !hasCode && !isDeclared);
  if (lacking.length < FEWEST || lacking.length * 2 < programs.length) return [];
  const stub = lacking.find(({ isScript, starter }) => isScript && starter);
  const setting = stub
    ? `If their code is the solution, say so: roles: { solution: ["${stub.path}"] }`
    : 'If the course has solutions, say where by a rule of "exercises".';
  const message = `${lacking.length} of ${counted(programs.length, "exercise")} have no solution, and so no concepts and no level`;
  return [{ message, hint: setting }];
};

export const alikeTitles: Doubter = ({ programs }) => {
  const guessed = programs.filter(({ isTitleGiven }) => !isTitleGiven);
  // What follows in brackets was only added to tell them apart.
  const alike = [...groupBy(guessed, ({ title }) => title.replace(/ \([^()]*\)$/, ""))]
    .filter(([, same]) => same.length > 2)
    .sort(([, a], [, b]) => b.length - a.length);
  const count = alike.reduce((sum, [, same]) => sum + same.length, 0);
  if (count < FEWEST || count * 3 < programs.length) return [];
  return [
    {
      message: `${count} of ${counted(programs.length, "exercise")} share their title with others ("${alike[0]?.[0]}")`,
      hint: 'If they are parts or copies of one exercise, join them by a rule of "exercises". Else give each a heading or a docstring.',
    },
  ];
};
