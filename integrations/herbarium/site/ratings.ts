import type { Program } from "../../../src/catalogue/types.ts";
import { graderOf, type Rating, ratingOf } from "../../../src/pipeline/grading.ts";
import { type Level, levelAt } from "../../../src/taxonomy/levels.ts";
import type { Weight } from "../../../src/taxonomy/weights.ts";
import { derive } from "./derive.ts";
import { indexOf } from "./index/files.ts";
import type { Site } from "./types.ts";

/** `ratings(site)(program)`: its level and key concepts. */
export const ratings = derive((site) => {
  const { index } = indexOf(site);
  const ids = new Map(index.programs.map(({ path, id }) => [path, id]));
  return ({ path }: Pick<Program, "path">): Rating => ratingOf(index, ids.get(path) ?? -1);
});

/** The weight and level of a taxon of the site, if its taxonomy has some. */
export function gradeOf(
  site: Site,
  taxon: string,
): { weight: Weight | undefined; level: Level | undefined } {
  const { grading } = indexOf(site).index;
  const { weight, position } = grading ? graderOf(grading)(taxon) : {};
  return { weight, level: position === undefined ? undefined : levelAt(position) };
}
