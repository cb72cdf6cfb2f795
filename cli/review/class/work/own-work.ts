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
    .replace(/^[ \t]*#.*|[ \t]+$/gm, "")
    .replace(/\n+/g, "\n")
    .trim();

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
  const passOver = (some: readonly Piece[], reason: string): void => {
    for (const piece of some) reasons.set(piece, reason);
  };
  const isAnswer = (piece: Piece): boolean => targets.some((target) => answers(piece, target));

  passOver(
    pieces.filter((it) => !it.problem && essenceOf(it.code.code) === ""),
    "holds no code",
  );
  passOver(
    rest().filter((it) => isHandedOut(it, targets)),
    "was handed out",
  );
  passOver(rest().filter(isCommon), "is the same for most of the class");

  const modules = new Set(
    pieces.filter((it) => isAnswer(it) || isMainName(it.name)).map((it) => it.name),
  );
  for (const { moduleName } of targets) modules.add(moduleName);
  const hasPlainCode = pieces.some(
    (it) => it.form !== "data" && !it.isDocument && !isNamedLikeTest(it),
  );
  const tests = rest().filter((it) => !it.isDocument && isTest(it, targets, modules, hasPlainCode));
  const tools = rest().filter((it) => isTool(it) && !isAnswer(it));
  // A module that the answer imports is part of it, whatever its name.
  const used = withImports(
    rest().filter((it) => !tests.includes(it) && !tools.includes(it)),
    rest(),
  );
  passOver(
    tests.filter((it) => !used.includes(it)),
    "is a test",
  );
  passOver(
    tools.filter((it) => !used.includes(it)),
    "serves a tool",
  );

  // Beside a template, data is part of it. Alone, it may be the answer in another language.
  const isData = ({ form, name }: Piece): boolean =>
    form === "data" ||
    targets.some(({ handouts }) =>
      handouts.some((it) => it.role === "support" && it.name === name),
    );
  if (reasons.size > 0)
    passOver(
      rest().filter((it) => it.isDocument && isData(it)),
      "is data",
    );

  const passedOver = Array.from(reasons, ([{ file }, reason]) => ({ file, reason }));
  return { own: rest(), passedOver };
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
