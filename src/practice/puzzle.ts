/** Makes a Parsons problem of a solution: lines to put in order and to indent, and a blank to fill. */
import { type Piece, textOf, type Token } from "./pieces.ts";

export type PuzzleLine = Pick<Piece, "depth" | "tokens">;

export interface Puzzle {
  /** These are given in their places. */
  readonly before: readonly PuzzleLine[];
  readonly after: readonly PuzzleLine[];
  /** In the order of the solution. */
  readonly loose: readonly PuzzleLine[];
}

/** Where a key concept starts, and the words and signs that may stand for it, the best first. */
export interface ConceptPlaces {
  readonly lines: readonly number[];
  readonly words: readonly string[];
}

const MOST_LOOSE = 10;
/** What the starter has is given, as long as so many lines are left to place. */
const FEWEST_LOOSE = 4;

/** Gives nothing where there would be nothing to find. The most telling concept comes first. */
export function makePuzzle(
  solution: readonly Piece[],
  starter: readonly Piece[],
  concepts: readonly ConceptPlaces[],
): Puzzle | undefined {
  const [start, end] = densestPart(solution, withoutGiven(solution, starter), concepts);
  const blank = findBlank(solution.slice(start, end), concepts);
  if (end - start < 2 && !blank) return undefined;
  const lines = solution.map(({ depth, tokens }) => ({ depth, tokens: compact(tokens, blank) }));
  return { before: lines.slice(0, start), loose: lines.slice(start, end), after: lines.slice(end) };
}

type Range = readonly [start: number, end: number];

function withoutGiven(solution: readonly Piece[], starter: readonly Piece[]): Range {
  const isSame = (own: Piece | undefined, given: Piece | undefined): boolean =>
    own !== undefined && own.depth === given?.depth && textOf(own) === textOf(given);
  // The main block only tries what the lines above it define.
  const guard = solution.findIndex((it) => it.depth === 0 && /^if __name__ *==/.test(textOf(it)));
  let [start, end] = [0, guard > 1 ? guard : solution.length];
  const shift = starter.length - solution.length;
  while (end - start > FEWEST_LOOSE && isSame(solution[end - 1], starter[end - 1 + shift]))
    end -= 1;
  while (end - start > FEWEST_LOOSE && isSame(solution[start], starter[start])) start += 1;
  return [start, end];
}

/** Of a long solution, the first run of lines that has the most key concepts, then the most nesting. */
function densestPart(
  solution: readonly Piece[],
  [start, end]: Range,
  concepts: readonly ConceptPlaces[],
): Range {
  const weights = solution.map(
    (it) => 10 * concepts.filter((concept) => starts(concept, it)).length + it.depth,
  );
  const weightFrom = (first: number): number =>
    weights.slice(first, first + MOST_LOOSE).reduce((sum, it) => sum + it, 0);
  let best = start;
  for (let first = start; first + MOST_LOOSE <= end; first += 1) {
    if (weightFrom(first) > weightFrom(best)) best = first;
  }
  return [best, Math.min(end, best + MOST_LOOSE)];
}

function findBlank(
  pieces: readonly Piece[],
  concepts: readonly ConceptPlaces[],
): Token | undefined {
  const candidates = concepts.flatMap((concept) => {
    const tokens = pieces
      .filter((it) => starts(concept, it))
      .flatMap((it) => it.tokens.filter(isOfPython));
    return concept.words.flatMap((word) => tokens.filter(({ text }) => text === word));
  });
  // These two are given away by the rest of their line.
  return candidates.find(({ text }) => !/^(def|class|import|from)$/.test(text)) ?? candidates[0];
}

/** A student cannot guess a name that the author has chosen, and `=` or `:` teaches nothing. */
function isOfPython({ text, kind }: Token, rank: number, tokens: readonly Token[]): boolean {
  if (kind) return kind === "keyword" || kind === "builtin";
  const isMethod = tokens[rank - 1]?.text === "." && tokens[rank + 1]?.text === "(";
  return isMethod || /^([-+*/%<>&|^]+=?|[=!]=)$/.test(text);
}

function starts({ lines }: ConceptPlaces, { first, last }: Piece): boolean {
  return lines.some((line) => first <= line && line <= last);
}

/** Joins the tokens that have no colour, since a site has a puzzle for each exercise. */
function compact(tokens: readonly Token[], blank: Token | undefined): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const before = joined.at(-1);
    if (token === blank) joined.push({ text: token.text, isBlank: true });
    else if (!before || before.kind || before.isBlank || token.kind) joined.push(token);
    else joined[joined.length - 1] = { text: before.text + token.text };
  }
  return joined;
}
