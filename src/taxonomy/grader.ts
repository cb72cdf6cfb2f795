import {
  CONSTRUCTS,
  DESCRIPTIONS,
  FAMILIES,
  NAMES,
  OBSERVED,
} from "./default/weights.generated.ts";
import { middleOf } from "./levels.ts";
import { lineage } from "./tree.ts";
import { DESCRIPTION, type Grade, type Grader, type OwnGrades } from "./weights.ts";

/** The weight and level of any taxon: the teacher's where given, else the built-in ones. */
export function createGrader(own: OwnGrades = new Map()): Grader {
  const grades = new Map<string, Grade>();
  return (taxon) => {
    const grade = grades.get(taxon) ?? amend(taxon, builtInGrade(taxon), own);
    grades.set(taxon, grade);
    return grade;
  };
}

/** Halfway between the plain table and what courses do, where enough of them tell. */
function builtInGrade(taxon: string): Grade {
  const { weight, position } = plainGrade(taxon);
  if (position === undefined) return { weight };
  const observed = OBSERVED.get(taxon) ?? position;
  return { weight, position: Math.round(50 * (position + observed)) / 100 };
}

/** What `weights.yaml` alone says. */
export function plainGrade(taxon: string): Grade {
  if (CONSTRUCTS.has(taxon)) return { weight: "construct", position: CONSTRUCTS.get(taxon) };
  if (NAMES.has(taxon)) return { weight: "name", position: NAMES.get(taxon) };
  for (const listed of lineage(taxon).reverse()) {
    if (FAMILIES.has(listed)) return { weight: "name", position: FAMILIES.get(listed) };
    if ([CONSTRUCTS, NAMES, DESCRIPTIONS].some((list) => list.has(listed))) return DESCRIPTION;
  }
  // A teacher who adds a family of taxa means them to count.
  return { weight: "construct" };
}

/** The nearest entry prevails. A description stays one unless it has an entry of its own. */
function amend(taxon: string, given: Grade, own: OwnGrades): Grade {
  const entries = lineage(taxon).flatMap((it) => own.get(it) ?? []);
  const inherited = entries.findLast(({ weight }) => weight)?.weight ?? given.weight;
  const weight = given.weight === "description" ? own.get(taxon)?.weight : inherited;
  if (weight === undefined || weight === "description") return DESCRIPTION;
  const level = entries.findLast((it) => it.level)?.level;
  return { weight, position: level ? middleOf(level) : given.position };
}
