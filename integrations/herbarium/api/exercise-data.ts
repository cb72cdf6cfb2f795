import type { Program } from "../../../src/catalogue/types.ts";
import { ratings } from "../site/ratings.ts";
import type { Site } from "../site/types.ts";
import type { ExerciseData } from "./types.ts";

/** What the user's own pages may know of a published program. */
export function dataOf(site: Site, program: Program): ExerciseData {
  const { level, keyConcepts } = ratings(site)(program);
  return {
    path: program.path,
    url: site.urls.program(program.path),
    title: program.title,
    summary: site.statement(program).summary,
    code: program.publication === "all" ? program.code : undefined,
    starter: program.starter,
    sloc: program.sloc,
    taxa: [...program.taxa.keys()],
    level,
    keyConcepts,
  };
}
