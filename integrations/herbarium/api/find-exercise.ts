import type { Program } from "../../../src/catalogue/types.ts";
import { splitSection } from "../../../src/model/file-kinds.ts";
import { HerbariumError } from "../../../src/model/problem.ts";
import { didYouMean } from "../../../src/model/suggest.ts";
import { withoutStack } from "../hooks/plain-errors.ts";
import type { Site } from "../site/types.ts";

/** The exercise or the document at a path, or nothing if it is held back. `page` is for messages. */
export function findExercise(site: Site, given: unknown, page: string): Program | undefined {
  const path = typeof given === "string" ? given.replace(/^\.?\//, "").normalize() : "";
  const isAt = (name: string): boolean => name.normalize() === path;
  const all = [...site.programs, ...site.documents];
  const found = all.find((it) => isAt(it.path)) ?? all.find(({ aliases }) => aliases.some(isAt));
  if (found || site.isWithheld(path) || site.isWithheld(splitSection(path).file)) return found;
  const paths = all.map((it) => it.path);
  throw withoutStack(
    new HerbariumError({
      file: page,
      message: `<Exercise> names no exercise of the catalogue: ${JSON.stringify(path)}`,
      hint:
        didYouMean(path, paths) ?? 'Give it a path from the content folder: path="loops/sum.py".',
    }),
  );
}
