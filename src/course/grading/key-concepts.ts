import { groupBy } from "../../model/group-by.ts";
import { DESCRIPTIONS } from "../../taxonomy/default/weights.generated.ts";
import { shows } from "../../taxonomy/teaching.ts";
import { isWithin, lineage } from "../../taxonomy/tree.ts";
import { conceptsOf, type Grader } from "../../taxonomy/weights.ts";
import {
  IN_PASSING,
  LAST_RESORTS,
  LEAST_BESIDE,
  MODULES,
  type Subject,
  SUBJECTS,
} from "./subjects.ts";

/** A program, as its key concepts see it. */
export interface Practice {
  readonly taxa: readonly string[];
  /** Whether the lesson that lists the program is the one that brings a taxon. */
  readonly isNew: (taxon: string) => boolean;
}

const MOST = 3;
/** How far below the first key concept another may score. */
const MARGIN = 1.2;
/** That of a concept under a root that the teacher added. */
const OWN_WORTH = 7;

/** A score is the worth of a subject, with these added to it. */
const BONUSES = {
  /** For each further taxon that is a sign of it. */
  sign: 0.2,
  /** Each time that the share of the programs that have it is halved. */
  halving: 0.2,
  newInLesson: 1.5,
};
const MOST_SIGNS = 3;
const MOST_HALVINGS = 3;

const BUILT_IN_ROOTS = [...DESCRIPTIONS, "condition", "import"];
/** These have many descendants whatever a program is about. */
const BROAD =
  /^(def\/subroutine(\/recursive)?|def\/class|flow\/(conditional|loop\/(for|while))|condition|pattern\/.*)$/;
const MODULE = /^import\/(standard|third_party)\/([^/.]+)[^/]*/;

/** What each program of a collection practises: the main concept first, and none that another implies. */
export function keyConceptsOf(programs: readonly Practice[], grade: Grader): string[][] {
  const subjects = programs.map(({ taxa }) => subjectsOf(taxa, grade));
  const holders = groupBy(subjects.flat(), ({ taxon }) => taxon);
  return programs.map(({ taxa, isNew }, rank) => {
    const scored = (subjects[rank] ?? []).map((subject) => {
      const halvings = Math.log2(programs.length / (holders.get(subject.taxon)?.length ?? 1));
      const score =
        subject.worth +
        BONUSES.sign * Math.min(MOST_SIGNS, countSigns(subject, taxa)) +
        BONUSES.halving * Math.min(MOST_HALVINGS, halvings) +
        BONUSES.newInLesson * Number(isNew(subject.taxon));
      return { ...subject, score };
    });
    return scored.length > 0 ? choose(scored) : lastResort(taxa, grade);
  });
}

/** Whether a key concept says another one too: its ancestors, and what it cannot do without. */
export function implies(said: string, other: string): boolean {
  return (
    isWithin(said, other) || SUBJECTS.some((it) => it.taxon === said && it.implies?.includes(other))
  );
}

export function areRedundant(a: string, b: string): boolean {
  return implies(a, b) || implies(b, a);
}

/** Whether a taxon can be the main key concept of a program that has others. */
export function isSubject(name: string): boolean {
  return SUBJECTS.some(({ taxon, worth }) => taxon === name && worth >= LEAST_BESIDE);
}

function choose(scored: readonly (Subject & { score: number })[]): string[] {
  const sorted = scored.toSorted((a, b) => b.score - a.score);
  const least = (sorted[0]?.score ?? 0) - MARGIN;
  const keys: string[] = [];
  for (const { taxon, worth } of sorted.filter(({ score }) => score >= least)) {
    if (keys.length > 0 && worth < LEAST_BESIDE) continue;
    const isAnotherModule = MODULE.test(taxon) && keys.some((key) => MODULE.test(key));
    if (!isAnotherModule && !keys.some((key) => areRedundant(key, taxon))) keys.push(taxon);
  }
  return keys.slice(0, MOST);
}

/** Each once, at its greatest worth. What the teacher calls a description is no subject. */
function subjectsOf(taxa: readonly string[], grade: Grader): Subject[] {
  const shown = new Set(
    taxa
      .filter((it) => !IN_PASSING.has(it))
      .flatMap((it) => lineage(it).filter((above) => shows(it, above))),
  );
  const listed = SUBJECTS.filter(
    ({ taxon, needs, unless = "" }) =>
      shown.has(taxon) && !shown.has(unless) && (needs?.some((it) => shown.has(it)) ?? true),
  );
  const own = taxa
    .filter((taxon) => !BUILT_IN_ROOTS.some((root) => isWithin(taxon, root)))
    .flatMap((taxon) => conceptsOf(taxon, grade))
    .map((taxon) => ({ taxon, worth: OWN_WORTH }));
  const all = [...listed, ...modulesOf(taxa), ...own].filter(
    ({ taxon, worth }) => worth > 0 && grade(taxon).weight !== "description",
  );
  return [...groupBy(all, ({ taxon }) => taxon).values()].flatMap((it) => it.slice(0, 1));
}

function modulesOf(taxa: readonly string[]): Subject[] {
  return taxa.flatMap((name) => {
    const [taxon, origin, root = ""] = MODULE.exec(name) ?? [];
    if (!taxon || taxa.includes(`meta/unused_import/${root}`)) return [];
    const standard = MODULES.byName.get(root) ?? MODULES.standard;
    return { taxon, worth: origin === "standard" ? standard : MODULES.thirdParty };
  });
}

function countSigns({ taxon, signs }: Subject, taxa: readonly string[]): number {
  const families = [...(BROAD.test(taxon) ? [] : [taxon]), ...(signs ?? [])];
  return Math.max(
    0,
    taxa.filter((it) => families.some((family) => isWithin(it, family))).length - 1,
  );
}

function lastResort(taxa: readonly string[], grade: Grader): string[] {
  const concepts = taxa.flatMap((taxon) => conceptsOf(taxon, grade));
  const usual = LAST_RESORTS.filter((it) => concepts.includes(it));
  return [...usual, ...concepts.filter((it) => !/^(import|type\/annotation)/.test(it))].slice(0, 1);
}
