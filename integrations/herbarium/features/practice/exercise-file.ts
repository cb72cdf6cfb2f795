import type { Program } from "../../../../src/catalogue/types.ts";
import { arrivals } from "../../../../src/course/standing.ts";
import { NO_RULES } from "../../../../src/model/exercise-rules.ts";
import { taskOf } from "../../../../src/practice/task.ts";
import { createGrader } from "../../../../src/taxonomy/grader.ts";
import { isWithin } from "../../../../src/taxonomy/tree.ts";
import { courseOf, roles } from "../../site/course.ts";
import { derive, memoise } from "../../site/derive.ts";
import { ratings } from "../../site/ratings.ts";
import type { Site } from "../../site/types.ts";
import type { ExerciseFile, LaterConcept } from "./format.ts";

/** `tasks(site)(program)`: what it takes to run and to check an answer. */
export const tasks = derive((site) => {
  const byPath = new Map([...site.programs, ...site.documents].map((it) => [it.path, it]));
  return memoise((program: Program) => taskOf(program, byPath, site.parser));
});

export function exerciseFile(site: Site, program: Program): ExerciseFile {
  const { setup, checks } = tasks(site)(program);
  const { path, starter = "", code: solution } = program;
  const rules = NO_RULES;
  const taxa = [...rules.requires, ...rules.forbids].flat().filter((it) => /^[\w/]+$/.test(it));
  return {
    setup,
    checks,
    path,
    starter,
    solution,
    dataFiles: site.dataFiles(program),
    rules,
    ruleTitles: Object.fromEntries(taxa.map((taxon) => [taxon, site.describe(taxon).title])),
    keyConcepts: ratings(site)(program).keyConcepts.map((taxon) => ({
      taxon,
      ...site.describe(taxon),
    })),
    later: laterConcepts(site, program),
  };
}

const constructs = derive((site): LaterConcept[] => {
  const grade = createGrader(site.ownGrades);
  return [...arrivals(courseOf(site))]
    .filter(([taxon]) => grade(taxon).weight === "construct")
    .map(([taxon, lesson]) => ({ taxon, title: site.describe(taxon).title, lesson }));
});

/** What the solution itself uses is never early. */
function laterConcepts(site: Site, program: Program): LaterConcept[] {
  const number = roles(site).get(program.path)?.number ?? Infinity;
  const own = [...program.taxa.keys()];
  return constructs(site).filter(
    ({ taxon, lesson }) => lesson > number && !own.some((it) => isWithin(it, taxon)),
  );
}
