import { type MatchedCourse, matchSyllabus } from "../course/syllabus/match.ts";
import { readSyllabus } from "../course/syllabus/read.ts";
import { indexPrograms } from "../pipeline/index-programs.ts";
import type { TaggedProgram } from "../pipeline/types.ts";
import { readText } from "../sources/read-text.ts";
import { builtInDescription } from "../taxonomy/built-in-description.ts";
import { createWatchdog } from "./watchdog.ts";

/** Reads a syllabus, and matches it against programs. Throws a `HerbariumError` if it is malformed. */
export function loadCourse(file: string, programs: readonly TaggedProgram[]): MatchedCourse {
  return matchSyllabus(readSyllabus(file, readText(file)), {
    index: indexPrograms(programs).index,
    watchdog: createWatchdog(),
    isTaxon: (name) => builtInDescription(name, "en") !== undefined,
  });
}
