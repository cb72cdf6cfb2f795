/** Tells a student's own code from tests, tools and what was handed out. */
import { importedBy } from "../../../../src/sources/conventions/guesses/signs.ts";
import { isMainName } from "../../../../src/sources/lexicon/file-names.ts";
import { foldersOf } from "../../../../src/sources/text/files.ts";
import { withoutRepeatNumber } from "../download/platforms.ts";
import { definitionsOf, nameLength, namesExactly, type Target } from "../target.ts";
import type { Piece } from "./read-work.ts";
import { isNamedLikeTest, isTest, isTool } from "./tests.ts";

/** A file that counts for nothing, and why. */
export interface PassedOver {
  readonly file: string;
  readonly reason: string;
}

/** Code as it is compared: editors change the ends of lines, and students sign in a comment. */
export const essenceOf = (code: string): string =>
  code
    .split("\n")
    .map((line) => line.trimEnd())
    .filter((line) => !/^\s*(#|$)/.test(line))
    .join("\n");

/** Whether a file has the name of an exercise, or defines what that asks for. */
export function answers({ name, code }: Piece, target: Target): boolean {
  const defines = [...definitionsOf(code.code)].some((it) => target.definitions.has(it));
  return defines || nameLength(target, name) > 0;
}

/** The files that `roots` import, directly or not, with the roots themselves. */
export function withImports(roots: readonly Piece[], pieces: readonly Piece[]): Piece[] {
  const modules = [...new Set([...roots, ...pieces])].map((piece) => {
    const name = piece.name === "__init__" ? foldersOf(piece.path).at(-1) : piece.name;
    return { piece, path: `${withoutRepeatNumber(name ?? "")}.py`, text: piece.code.code };
  });
  const reached = importedBy(
    modules.filter(({ piece }) => roots.includes(piece)),
    modules,
  );
  return Array.from(reached, ({ piece }) => piece);
}

/** `isCommon` tells the files that most of the class has, letter for letter. */
export function ownWork(
  pieces: readonly Piece[],
  targets: readonly Target[],
  isCommon: (piece: Piece) => boolean,
): { own: Piece[]; passedOver: PassedOver[] } {
  const reasons = new Map<Piece, string>();
  const rest = (): Piece[] => pieces.filter((it) => !reasons.has(it));
  const passOver = (reason: string, applies: (piece: Piece) => boolean): void => {
    for (const piece of rest().filter(applies)) reasons.set(piece, reason);
  };
  const isAnswer = (piece: Piece): boolean => targets.some((target) => answers(piece, target));

  passOver("holds no code", (it) => !it.problem && essenceOf(it.code.code) === "");
  passOver("was handed out", (it) => isHandedOut(it, targets));
  passOver("is the same for most of the class", isCommon);

  const plain = pieces.filter((it) => !it.isDocument && !isNamedLikeTest(it));
  const leading = plain.filter((it) => isAnswer(it) || isMainName(it.name));
  const modules = new Set([...leading.map((it) => it.name), ...targets.map((it) => it.moduleName)]);
  const around = { modules, hasCode: plain.length > 0, hasAnswer: leading.length > 0 };
  const tests = rest().filter((it) => !it.isDocument && isTest(it, targets, around));
  const tools = rest().filter((it) => isTool(it) && !isAnswer(it));
  const work = rest().filter((it) => !tests.includes(it) && !tools.includes(it));
  // A module that the answer imports is part of it, whatever its name.
  const used = withImports(work, rest());
  passOver("is a test", (it) => tests.includes(it) && !used.includes(it));
  passOver("serves a tool", (it) => tools.includes(it) && !used.includes(it));

  // Beside a template, data is part of it. Alone, it may be the answer in another language.
  if (reasons.size > 0) passOver("is data", (it) => isData(it, targets));

  const passedOver = Array.from(reasons, ([{ file }, reason]) => ({ file, reason }));
  return { own: rest(), passedOver };
}

function isData({ form, name, isDocument }: Piece, targets: readonly Target[]): boolean {
  const support = targets.flatMap(({ handouts }) => handouts.filter((it) => it.role === "support"));
  return form === "data" || (isDocument === true && support.some((it) => it.name === name));
}

function isHandedOut({ name, code, problem }: Piece, targets: readonly Target[]): boolean {
  const essence = essenceOf(code.code);
  return targets.some((target) =>
    target.handouts.some(({ name: given, role, text }) => {
      if (role === "test" && given === name && !namesExactly(target, name)) return true;
      if (
        problem ||
        (role === "neighbour" && (given !== name || targets.some((it) => nameLength(it, name) > 0)))
      )
        return false;
      return essenceOf(text) === essence && essence !== essenceOf(target.solution);
    }),
  );
}
