import type { Program } from "../../../../src/catalogue/types.ts";
import { arrivals } from "../../../../src/course/standing.ts";
import { isMeta } from "../../../../src/pipeline/cost.ts";
import { taskOf } from "../../../../src/practice/task.ts";
import { createGrader } from "../../../../src/taxonomy/grader.ts";
import { isWithin } from "../../../../src/taxonomy/tree.ts";
import { courseOf, roles } from "../../site/course.ts";
import { derive, memoise } from "../../site/derive.ts";
import { neighboursOf } from "../../site/folders.ts";
import { gradeOf, ratings } from "../../site/ratings.ts";
import { urls } from "../../site/runtime.ts";
import type { Site } from "../../site/types.ts";
import { formerPaths } from "../../ui/progress/former-paths.ts";
import { ruleWords } from "../../ui/rule-words.ts";
import type { ExerciseFile, KeyConcept, LaterConcept } from "./format.ts";
import { preciseConcepts, puzzles } from "./help.ts";

/** `tasks(site)(program)`: what it takes to run and to check an answer. */
export const tasks = derive((site) => {
  const byPath = new Map([...site.programs, ...site.documents].map((it) => [it.path, it]));
  return memoise((program: Program) => site.equip(taskOf(program, byPath, site.parser)));
});

export function exerciseFile(site: Site, program: Program): ExerciseFile {
  const { setup, solution, checks, unsolved } = tasks(site)(program);
  const { path, starter = "", rules } = program;
  const { next } = neighboursOf(site, program);
  const words = [...rules.requires, ...rules.forbids].map(
    (rule) => [JSON.stringify(rule), ruleWords(site)(rule)] as const,
  );
  return {
    setup,
    checks,
    unsolved,
    path,
    formerPaths: formerPaths(program),
    starter,
    solution,
    dataFiles: site.dataFiles(program),
    rules,
    ruleWords: Object.fromEntries(words),
    keyConcepts: keyConcepts(site, program),
    hints: preciseConcepts(site, program),
    puzzle: puzzles(site)(program),
    next: next && { title: next.title, href: urls.program(next.path) },
    later: laterConcepts(site, program),
  };
}

/** A loop is a better first hint than the pattern that is built with it. */
function keyConcepts(site: Site, program: Program): KeyConcept[] {
  const grade = createGrader(site.ownGrades);
  const position = (taxon: string): number => grade(taxon).position ?? Number.MAX_VALUE;
  return ratings(site)(program)
    .keyConcepts.toSorted((a, b) => position(a) - position(b))
    .map((taxon) => ({ taxon, ...site.describe(taxon) }));
}

const constructs = derive((site): LaterConcept[] =>
  [...arrivals(courseOf(site))]
    .filter(([taxon]) => (gradeOf(site, taxon).weight ?? "construct") === "construct")
    .filter(([taxon]) => !isMeta(taxon))
    .map(([taxon, lesson]) => ({ taxon, title: site.describe(taxon).title, lesson })),
);

/** What the solution itself uses is never early. */
function laterConcepts(site: Site, program: Program): LaterConcept[] {
  const number = roles(site).get(program.path)?.number ?? Infinity;
  const own = [...program.taxa.keys()];
  return constructs(site).filter(
    ({ taxon, lesson }) => lesson > number && !own.some((it) => isWithin(it, taxon)),
  );
}
