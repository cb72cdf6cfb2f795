/** What joins work on: whole files, and the sections of documents. */
import type { Grounds, Role } from "./claims.ts";

export interface Piece {
  /** That of a file, or `FILE#slug`. */
  readonly path: string;
  readonly file: string;
  readonly title: string;
  /** The numbers that its heading bears: 2 and 1 for "Exercise 2.1". */
  readonly numbers: readonly string[];
  /** Among the sections of its document, from 1. */
  readonly rank: number;
  /** Its prose and its code. */
  readonly text: string;
  /** Whether it holds a solution, and whether its author says so. */
  readonly solution: "marked" | "likely" | undefined;
  readonly references: readonly Reference[];
}

/** A link to a file, or an include of one. */
export interface Reference {
  readonly target: string;
  /** Whether its words, or the box around it, call it a solution. */
  readonly isSolution: boolean;
}

export interface Outline {
  readonly whole: Piece;
  /** Empty if the document is one exercise at most. */
  readonly sections: readonly Piece[];
  /** Whether it calls itself the solutions of another document. */
  readonly isAnswerKey: boolean;
}

/** That some files, or sections, make one exercise. Each is named by the path of a piece. */
export interface ExerciseClaim extends Grounds {
  readonly statements: readonly Piece[];
  readonly solution: string | undefined;
  readonly others: readonly { readonly path: string; readonly role: Role }[];
}
