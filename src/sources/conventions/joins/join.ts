import type { ExerciseClaim, Piece } from "../pieces.ts";
import type { Grounds } from "../claims.ts";
import type { Candidate } from "../guesses/guess.ts";
import { solutionSign } from "../guesses/names.ts";

/** A program without a statement, or a section of an answer key. */
export interface Answer {
  readonly path: string;
  readonly file: Candidate;
  /** Those of its heading, if it is a section. */
  readonly numbers?: readonly string[] | undefined;
}

/** Says which of the statements that have no solution are answered elsewhere. */
export type Join = (statements: readonly Piece[], answers: readonly Answer[]) => ExerciseClaim[];

/** Of several files for one statement, a stub is its starter, and a second solution a variant. */
export function claimAnswers(
  statement: Piece,
  answers: readonly Answer[],
  grounds: Grounds,
): ExerciseClaim[] {
  const isStub = ({ file }: Answer): boolean => file.role === "starter";
  const isNamed = ({ file }: Answer): number => Number(solutionSign(file.path) !== undefined);
  const [solution, ...variants] = answers
    .filter((answer) => !isStub(answer))
    .sort((a, b) => isNamed(b) - isNamed(a));
  const [starter] = answers.filter(isStub);
  const others = [
    ...(starter ? [{ path: starter.path, role: "starter" as const }] : []),
    ...variants
      .filter(({ path, file }) => path === file.path && file.kind === "python")
      .map(({ path }) => ({ path, role: "variant" as const })),
  ];
  if (answers.length === 0) return [];
  return [{ statements: [statement], solution: solution?.path, others, ...grounds }];
}
