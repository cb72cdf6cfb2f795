import { existsSync } from "node:fs";
import { join } from "node:path";
import type { TagSettings } from "../../src/catalogue/types.ts";
import { createWatchdog } from "../../src/catalogue/watchdog.ts";
import { gradeCourse } from "../../src/course/grading/grade-course.ts";
import { createFinder } from "../../src/course/patterns.ts";
import type { Course } from "../../src/course/types.ts";
import type { Warn } from "../../src/model/problem.ts";
import { readText } from "../../src/sources/text/read-text.ts";
import { builtInDescription } from "../../src/taxonomy/built-in-description.ts";
import { isUnlikeDefault } from "../../src/taxonomy/copy-of-default.ts";
import { readDescriptions } from "../../src/taxonomy/read-descriptions.ts";
import { isWithin } from "../../src/taxonomy/tree.ts";
import { type OwnGrades, pickGrades } from "../../src/taxonomy/weights.ts";

interface Place {
  readonly directory: string;
  /** By default, `descriptions.yaml` in the directory. */
  readonly descriptions?: string | undefined;
}

export function ownDescriptions(place: Place): ReturnType<typeof readDescriptions> | undefined {
  const file = fileOf(place);
  return existsSync(file) ? readDescriptions(file, readText(file)) : undefined;
}

/** What amends the built-in weights and levels. Absent if the taxonomy has none at all. */
export function ownGradesOf(place: Place, { taxonomy }: TagSettings): OwnGrades | undefined {
  return pickGrades(ownDescriptions(place), isUnlikeDefault(taxonomy));
}

/** A course with the weights and levels that its site has. A misspelt taxon gets a warning. */
export function withGrades<Given extends Course>(
  course: Given,
  place: Place,
  tagSettings: TagSettings,
  warn: Warn,
): Given {
  const own = ownGradesOf(place, tagSettings);
  const { index } = course;
  for (const taxon of own?.keys() ?? []) {
    if (builtInDescription(taxon) || index.taxa.some(({ name }) => isWithin(name, taxon))) continue;
    const hint = createFinder(index, createWatchdog()).suggest("taxon", taxon);
    warn({ file: fileOf(place), message: `there is no taxon "${taxon}" to weigh`, hint });
  }
  return gradeCourse(course, own);
}

function fileOf({ directory, descriptions }: Place): string {
  return descriptions ?? join(directory, "descriptions.yaml");
}
