import { groupBy } from "../../../../src/model/group-by.ts";
import type { Target } from "../target.ts";
import { answers, essenceOf } from "./own-work.ts";
import type { Piece } from "./read-work.ts";
import { isNamedLikeTest } from "./tests.ts";

/** Two students who have the same file may have worked together. */
const FEWEST_SHARING = 3;

/**
 * Finds what came with a template that the course does not hold: a file that answers no exercise,
 * and that most students have unchanged beside work of their own.
 */
export function commonFiles(
  works: readonly (readonly Piece[])[],
  targets: readonly Target[],
): (piece: Piece) => boolean {
  const keyOf = ({ name, code }: Piece): string => `${name}/${essenceOf(code.code)}`;
  const isOther = (piece: Piece): boolean =>
    piece.code.code !== "" && !targets.some((target) => answers(piece, target));
  const frequent = (lists: readonly (readonly Piece[])[]): Set<string> => {
    const keys = lists.flatMap((pieces) => [...new Set(pieces.filter(isOther).map(keyOf))]);
    const least = Math.max(FEWEST_SHARING, Math.floor(works.length / 2) + 1);
    const shared = [...groupBy(keys, (key) => key)].filter(([, { length }]) => length >= least);
    return new Set(shared.map(([key]) => key));
  };
  const shared = frequent(works);
  const isOwn = (piece: Piece): boolean =>
    piece.code.code !== "" && !isNamedLikeTest(piece) && !shared.has(keyOf(piece));
  const common = shared.size > 0 ? frequent(works.filter((pieces) => pieces.some(isOwn))) : shared;
  return (piece) => common.size > 0 && common.has(keyOf(piece));
}
