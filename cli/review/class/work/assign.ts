/** Gives each exercise the files that answer it. */
import {
  isCommonName,
  isHelperName,
  isReadmeName,
  isStatementName,
} from "../../../../src/sources/lexicon/file-names.ts";
import { foldersOf } from "../../../../src/sources/text/files.ts";
import { definitionsOf, nameLength, wordsOf, type Target } from "../target.ts";
import { withImports, type PassedOver } from "./own-work.ts";
import type { Piece } from "./read-work.ts";

export interface Assignment {
  /** The files of each exercise, some of which may be unreadable. */
  readonly pieces: ReadonlyMap<Target, readonly Piece[]>;
  readonly passedOver: readonly PassedOver[];
}

/** What a repository holds whether or not the student did the work. */
const REPOSITORY_FILE = /^(licen[cs]e|requirements|makefile|dockerfile|pipfile|py\.typed|)$/i;

export function assign(own: readonly Piece[], targets: readonly Target[]): Assignment {
  const programs = own.filter((it) => !it.problem && it.form !== "text");
  const claims = new Map(own.map((piece) => [piece, claimsOf(piece, targets)]));
  const isClaimed = (piece: Piece): boolean =>
    claims.get(piece)?.some((it) => it.length > 0) ?? false;
  const isStray = (piece: Piece): boolean => targets.length > 1 && !isClaimed(piece);
  const isElsewhere = (piece: Piece): boolean =>
    !isClaimed(piece) && isOtherExercise(piece, targets);

  function piecesOf(target: Target): Piece[] {
    const claimed = (some: readonly Piece[], rank: number): Piece[] =>
      some.filter((it) => claims.get(it)?.[rank]?.includes(target));
    const loose = own.filter((it) => !isClaimed(it) && !isElsewhere(it));
    const texts = own.filter((it) => !it.problem && it.form === "text");
    const sure = claimed([...programs, ...texts], 0);
    const named = sure.length > 0 ? sure : claimed(programs, 1);
    const unnamed = loose.filter((it) => !it.problem && !isStray(it));
    const scripts = [...named, ...unnamed.filter((it) => it.form !== "text")];
    const code = withImports(scripts.length > 0 ? scripts : unnamed, programs);

    const unread = claimed(
      own.filter((it) => it.problem),
      0,
    );
    const lost = loose.filter((it) => it.problem && !it.isDocument);
    if (named.length > 0) {
      const doubts = [
        ...unread.filter((it) => !it.isDocument),
        ...lost.filter((it) => !isStray(it)),
      ];
      return [...code, ...doubts];
    }
    // No code is known to be the answer, so a document may be.
    const doubts = [
      ...unread.filter((it) => !it.isDocument || nameLength(target, it.name) > 0),
      ...lost,
    ];
    if (code.length > 0) return [...code, ...doubts];
    const others = [...unread, ...loose].filter((it) => !isFurniture(it));
    return [...new Set([...doubts, ...others])].map(withProblem);
  }

  const pieces = new Map(targets.map((target) => [target, piecesOf(target)]));
  const used = new Set([...pieces.values()].flat().map(({ file }) => file));
  const passedOver = own
    .filter(({ file }) => !used.has(file))
    .map(({ file, problem }) => ({
      file,
      reason: problem?.message ?? "answers no exercise that is reviewed",
    }));
  return { pieces, passedOver };
}

/**
 * The exercises that a file answers, by the best sign that tells them apart. Then those whose
 * functions it also defines, which it answers if no other file does.
 */
function claimsOf(piece: Piece, targets: readonly Target[]): [Target[], Target[]] {
  const byName = (name: string): Target[] => {
    const lengths = targets.map((target) => nameLength(target, name));
    const longest = Math.max(...lengths);
    return targets.filter((_, rank) => longest > 0 && lengths[rank] === longest);
  };
  const defined = [...definitionsOf(piece.code.code)];
  const definers = (name: string): Target[] => targets.filter((it) => it.definitions.has(name));
  const byDefinition = [
    ...new Set(
      defined
        .map(definers)
        .filter(({ length }) => length === 1)
        .flat(),
    ),
  ];
  const signs = [
    byName(piece.name),
    ...foldersOf(piece.path).reverse().map(byName),
    byDefinition,
    targets.length > 1 ? byName(piece.download ?? "") : [],
    piece.notebook ? targets.filter(({ headings }) => headings.length > 0) : [],
  ].filter(({ length }) => length > 0);
  // Sections of one sheet share its name, and a notebook may answer them all.
  const [first = []] = signs;
  const isSheet =
    piece.notebook !== undefined && first.every(({ headings }) => headings.length > 0);
  const narrower = signs.find(
    (sign) => sign.length < first.length && sign.every((it) => first.includes(it)),
  );
  return [isSheet ? first : (narrower ?? first), byDefinition];
}

/** Whether a file is named after another exercise, which lies beside one that is reviewed. */
function isOtherExercise({ name, path }: Piece, targets: readonly Target[]): boolean {
  const names = [name, ...foldersOf(path)].filter((it) => !isCommonName(it) && !isHelperName(it));
  const words = names.map(wordsOf);
  return targets.some(({ neighbours }) => words.some((it) => neighbours.has(it)));
}

/** A file that holds no answer, even where there is no other. */
function isFurniture({ name, form, isDocument }: Piece): boolean {
  if (!isDocument) return false;
  return (
    isReadmeName(name) ||
    (isStatementName(name) && form === "text") ||
    REPOSITORY_FILE.test(name) ||
    (form === "data" && name.startsWith("."))
  );
}

function withProblem(piece: Piece): Piece {
  if (piece.problem) return piece;
  const message = "does not tell which exercise it answers: name it after one";
  return { ...piece, problem: { message } };
}
