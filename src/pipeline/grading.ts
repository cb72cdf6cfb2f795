import { type Level, levelAt, LEVELS } from "../taxonomy/levels.ts";
import { DESCRIPTION, type Grade, type Grader, type Weight } from "../taxonomy/weights.ts";

/** What a program is to a teacher. One without valid code has neither level nor key concept. */
export interface Rating {
  readonly level: Level | undefined;
  /** The level with decimals, which orders the programs of one level. */
  readonly position: number | undefined;
  /** At most three taxa, each its own or the ancestor of one, the main one first. */
  readonly keyConcepts: readonly string[];
}

/** The weights and levels of a collection. */
export interface Grading {
  /** The constructs and names among its taxa and their ancestors. */
  readonly grades: ReadonlyMap<string, Grade>;
  /** By program id. */
  readonly ratings: readonly Rating[];
}

/** A grading as JSON. The last three fields are columns, by program id. */
export interface StoredGrading {
  readonly weights: readonly (readonly [taxon: string, weight: Weight, position: number | null])[];
  readonly levels: readonly (Level | null)[];
  readonly positions: readonly (number | null)[];
  readonly keyConcepts: readonly (readonly string[])[];
}

export interface RatingJson {
  readonly level?: Level | null;
  readonly keyConcepts?: readonly string[];
}

interface Graded {
  readonly grading?: Grading | undefined;
}

const UNRATED: Rating = { level: undefined, position: undefined, keyConcepts: [] };

/** The level and key concepts of a program of an index. It has none if the index has no weights. */
export function ratingOf(index: Graded, id: number): Rating {
  return index.grading?.ratings[id] ?? UNRATED;
}

/** What to sort programs by, earliest first. One without a level comes after all the others. */
export function positionOf(index: Graded, id: number): number {
  return ratingOf(index, id).position ?? LEVELS.length + 1;
}

/** The level and key concepts of a program for a JSON output, which has none without weights. */
export function ratingJson(index: Graded, id: number): RatingJson {
  const { level = null, keyConcepts } = ratingOf(index, id);
  return index.grading ? { level, keyConcepts } : {};
}

/** Grades the taxa of one collection, without the built-in table. */
export function graderOf({ grades }: Pick<Grading, "grades">): Grader {
  return (taxon) => grades.get(taxon) ?? DESCRIPTION;
}

/** A rating whose level follows from its position. */
export function createRating(position: number | undefined, keyConcepts: readonly string[]): Rating {
  return { level: position === undefined ? undefined : levelAt(position), position, keyConcepts };
}

export function storeGrading({ grades, ratings }: Grading): StoredGrading {
  return {
    weights: Array.from(grades, ([name, { weight, position }]) => [name, weight, position ?? null]),
    levels: ratings.map(({ level }) => level ?? null),
    positions: ratings.map(({ position }) => position ?? null),
    keyConcepts: ratings.map(({ keyConcepts }) => keyConcepts),
  };
}

/** Nothing, for an index that was stored without weights. */
export function restoreGrading(stored: Partial<StoredGrading>): Grading | undefined {
  const { weights, positions = [], keyConcepts = [] } = stored;
  if (!weights) return undefined;
  return {
    grades: new Map(
      weights.map(([name, weight, at]) => [name, { weight, position: at ?? undefined }]),
    ),
    ratings: positions.map((at, id) => createRating(at ?? undefined, keyConcepts[id] ?? [])),
  };
}
