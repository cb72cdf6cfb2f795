import type { Program } from "../../../src/catalogue/types.ts";
import { type Rating, ratingOf } from "../../../src/pipeline/grading.ts";
import { derive } from "./derive.ts";
import { indexOf } from "./index/files.ts";

/** `ratings(site)(program)`: its level and key concepts. */
export const ratings = derive((site) => {
  const { index } = indexOf(site);
  const ids = new Map(index.programs.map(({ path, id }) => [path, id]));
  return ({ path }: Pick<Program, "path">): Rating => ratingOf(index, ids.get(path) ?? -1);
});
