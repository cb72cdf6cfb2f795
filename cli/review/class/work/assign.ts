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
  const claims = new Map(own.map((piece) => [piece, claimsOf(piece, targets)]));
  const modules = own.filter((it) => !it.isDocument);
  const claimed = own.filter((it) => claims.get(it)?.answered.length);
  const placed = withImports(claimed, modules);
  const loose = own.filter((it) => !placed.includes(it) && !isOtherExercise(it, targets));
  // Among several exercises, a file that tells none is given to none.
  const unnamed = targets.length === 1 ? loose.filter((it) => !it.isDocument) : [];
  const hasScript = own.some(isScript);

  function piecesOf(target: Target): Piece[] {
    const named = claimed.filter((it) => claims.get(it)?.answered.includes(target));
    const defining = claimed.filter((it) => claims.get(it)?.defined.includes(target));
    const choices = [
      named.filter(isScript),
      defining.filter(isScript),
      named.filter((it) => !it.problem),
    ];
    const answer = choices.find(({ length }) => length > 0) ?? [];
    const beside = unnamed.filter((it) => it.form !== "text" || !hasScript);
    const unread = named.filter((it) => it.problem && !it.isDocument);
    const found = withImports([...answer, ...beside, ...unread], modules);
    if (answer.length > 0) return found;
    // No code is known to be the answer, so a document may be.
    const printed = named.filter((it) => it.isDocument && nameLength(target, it.name) > 0);
    if (found.length > 0) return [...found, ...printed];
    const mayAnswer = (piece: Piece): boolean =>
      !piece.isDocument || piece.form === "document" || (!hasScript && !isFurniture(piece));
    return [...new Set([...printed, ...[...named, ...loose].filter(mayAnswer)])].map(withProblem);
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

/** A `.txt` file or a web page may be a draft or an export, so it counts only where no script does. */
const isScript = ({ problem, form }: Piece): boolean => !problem && form !== "text";

interface Claims {
  /** The exercises that a file answers, by the best sign that tells them apart. */
  readonly answered: readonly Target[];
  /** Those whose functions it defines, and which it answers if no other file does. */
  readonly defined: readonly Target[];
}

function claimsOf(piece: Piece, targets: readonly Target[]): Claims {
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
  return { answered: isSheet ? first : (narrower ?? first), defined: byDefinition };
}

/** Whether a file is named after another exercise, which lies beside one that is reviewed. */
function isOtherExercise({ name, path }: Piece, targets: readonly Target[]): boolean {
  const names = [name, ...foldersOf(path)].filter((it) => !isCommonName(it) && !isHelperName(it));
  const words = names.map(wordsOf);
  return targets.some(({ neighbours }) => words.some((it) => neighbours.has(it)));
}

/** A file that holds no answer, even where there is no other. */
function isFurniture({ name, form }: Piece): boolean {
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
