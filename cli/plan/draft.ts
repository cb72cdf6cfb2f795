import { existsSync } from "node:fs";
import { writeAtomically } from "../../src/catalogue/write-atomically.ts";
import { walkByLevel } from "../../src/course/path/by-level.ts";
import { unseenPrograms } from "../../src/course/path/whole.ts";
import { findChapters } from "../../src/course/syllabus/chapters.ts";
import { type DraftOptions, draftSyllabus, type Part } from "../../src/course/syllabus/draft.ts";
import type { Standing } from "../../src/course/types.ts";
import { HerbariumError, type Warn } from "../../src/model/problem.ts";
import { abridged, printLines } from "../course/print.ts";
import { counted } from "../../src/model/counted.ts";

const PATHS_SHOWN = 3;

export function refuseToReplace(file: string): void {
  if (!existsSync(file)) return;
  const hint = "Remove it, or write the draft under another name.";
  throw new HerbariumError({ file, message: "this file exists, and is left as it is", hint });
}

/** A lesson for each numbered folder. */
export function partsByFolder(
  { index, strategy }: DraftOptions,
  standing: Standing,
  warn: Warn,
): Part[] {
  const programs = unseenPrograms(index, standing);
  const chapters = findChapters(programs);
  if (chapters.length === 0) {
    const hint = 'Name them like "week1" or "02-loops", or leave out --folders.';
    throw new HerbariumError({ message: "the programs are not in numbered folders", hint });
  }
  const stages = chapters.map((chapter) => chapter.programs);
  const placed = new Set(stages.flat());
  const others = programs.filter((program) => !placed.has(program)).map(({ path }) => path);
  if (others.length > 0) {
    const message = `left out, being in no numbered folder: ${abridged(others, PATHS_SHOWN)}`;
    warn({ message, hint: "Add to the draft those that belong in a lesson." });
  }
  return walkByLevel(index, standing.knowledge, stages, strategy)
    .map((steps, rank) => ({ name: chapters[rank]?.name, steps }))
    .filter(({ steps }) => steps.length > 0);
}

/** Prints the draft, or writes it to `output`. */
export function writeDraft(parts: readonly Part[], options: DraftOptions, output?: string): void {
  if (parts.length === 0) {
    const hint = "Check the folder, --after, --glob and --skip.";
    throw new HerbariumError({ message: "there is no program to make lessons of", hint });
  }
  const text = draftSyllabus(parts, options);
  if (output === undefined) return void process.stdout.write(text);
  writeAtomically(output, text);
  const { length } = parts.flatMap(({ steps }) => steps);
  printLines([`Wrote a syllabus of ${counted(length, "program")} to ${output}`]);
}
