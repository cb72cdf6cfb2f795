import type { Level } from "./levels.ts";
import { shows } from "./teaching.ts";
import { lineage } from "./tree.ts";

/** A construct must be taught, a name can be looked up, and a description costs nothing. */
export const WEIGHTS = ["construct", "name", "description"] as const;

export type Weight = (typeof WEIGHTS)[number];

/** What a taxon is to a teacher. */
export interface Grade {
  readonly weight: Weight;
  /** When courses reach it, as a level with decimals. Absent for a description, or if unknown. */
  readonly position?: number | undefined;
}

export type Grader = (taxon: string) => Grade;

/** What a teacher says of a taxon, and so of its descendants. */
export interface OwnGrade {
  readonly weight?: Weight | undefined;
  readonly level?: Level | undefined;
}

export type OwnGrades = ReadonlyMap<string, OwnGrade>;

/** What a teacher's descriptions say of weights. Nothing, if a taxonomy unlike the default is left without. */
export function pickGrades(
  described: OwnGrades | undefined,
  hasOwnTaxonomy: boolean,
): OwnGrades | undefined {
  const own = new Map<string, OwnGrade>();
  for (const [taxon, { weight, level }] of described ?? []) {
    if (weight || level) own.set(taxon, { weight, level });
  }
  return hasOwnTaxonomy && own.size === 0 ? undefined : own;
}

export const DESCRIPTION: Grade = { weight: "description" };

/** The nearest construct at or above a taxon: `flow/conditional` for a guard clause. */
export function constructOf(taxon: string, grade: Grader): string | undefined {
  return shownBy(taxon).findLast((it) => grade(it).weight === "construct");
}

/** What it takes to read a taxon: its nearest construct, then the nearest name below that. */
export function conceptsOf(taxon: string, grade: Grader): string[] {
  const line = shownBy(taxon);
  const [construct = -1, name = -1] = ["construct", "name"].map((weight) =>
    line.findLastIndex((it) => grade(it).weight === weight),
  );
  return line.filter((_, rank) => rank === construct || (rank === name && name > construct));
}

function shownBy(taxon: string): string[] {
  return lineage(taxon).filter((ancestor) => shows(taxon, ancestor));
}
