import { type MatchedCourse, matchSyllabus } from "../course/syllabus/match.ts";
import { readSyllabus } from "../course/syllabus/read.ts";
import { indexPrograms } from "../pipeline/index-programs.ts";
import type { ProgramIndex } from "../pipeline/program-index.ts";
import { readText } from "../sources/text/read-text.ts";
import { builtInDescription } from "../taxonomy/built-in-description.ts";
import type { Program } from "./types.ts";
import { createWatchdog } from "./watchdog.ts";

/** Reads a syllabus, and matches it against programs. Throws a `HerbariumError` if it is malformed. */
export function loadCourse(file: string, programs: readonly Program[]): MatchedCourse {
  return matchSyllabus(readSyllabus(file, readText(file)), {
    index: indexCatalogue(programs),
    watchdog: createWatchdog(),
    isTaxon: (name) => builtInDescription(name) !== undefined,
  });
}

/** A hint may delete the label behind `meta/ast`, and a faulty program would then look free. */
export function indexCatalogue(programs: readonly Program[]): ProgramIndex {
  const { index } = indexPrograms(programs);
  const faulty = new Set(programs.filter(({ fault }) => fault).map(({ path }) => path));
  const checked = index.programs.map((it) => (faulty.has(it.path) ? { ...it, valid: false } : it));
  return { ...index, programs: checked };
}
