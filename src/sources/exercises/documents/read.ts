/** Reads a source that is a document. */
import { HerbariumError } from "../../../model/problem.ts";
import type { Reason } from "../../conventions/claims.ts";
import { textOf } from "../../formats/blocks.ts";
import type { Block } from "../../formats/document.ts";
import { namesExercise } from "../../lexicon/headings.ts";
import { asksForCode, mentionsExercises } from "../../lexicon/statements.ts";
import { stemOf } from "../../text/files.ts";
import type { Exercise, Source } from "../types.ts";
import { exercisesOf } from "./exercises.ts";
import { isPython, type FindFault } from "./program.ts";
import { readFile } from "./read-file.ts";

export { withMembers } from "./members.ts";

/** The languages of blocks that a course of Python shows too. */
const NEUTRAL = /^(|text|txt|plain\w*|output|console|pycon|python|math|csv|json|(ba)?sh|shell)$/;

export async function readDocument(
  source: Source,
  findFault: FindFault,
): Promise<Exercise[] | Reason> {
  const { path, kind, layout, needs } = source;
  const document = await readFile(source);
  const { blocks, otherLanguage } = document;
  if (otherLanguage !== undefined) {
    if (layout === "auto") return "other language";
    const hint = "Move it out of the folder, or skip it.";
    const message = `this notebook is in ${otherLanguage}`;
    throw new HerbariumError({ file: path, line: 1, message, hint });
  }
  if (layout === "auto" && kind === "notebook" && blocks.every(isBlank)) return "blank";
  const exercises = exercisesOf(document, source, findFault);
  if (!needs) return exercises;
  if (!blocks.some(showsPython) && !setsExercises(exercises, blocks, path)) return "no code";
  if (needs === "sections" && exercises.length < 3) return "repository";
  const hasHeading = blocks.some((block) => block.kind === "prose" && block.heading);
  const isMarked = blocks.some(({ within }) => within.some(({ role }) => role === "exercise"));
  return hasHeading || isMarked || exercises.length > 1 ? exercises : "notes";
}

/** Without any Python, it takes a mark or a name for an exercise, and words that ask for code. */
function setsExercises(
  exercises: readonly Exercise[],
  blocks: readonly Block[],
  path: string,
): boolean {
  const isMarked =
    exercises.length > 1 ||
    namesExercise(exercises[0]?.title ?? "") ||
    mentionsExercises(stemOf(path)) ||
    blocks.some(({ within }) => within.some(({ role }) => role === "exercise"));
  const isPythonCourse = blocks.every((it) => it.kind === "prose" || NEUTRAL.test(it.language));
  return isMarked && isPythonCourse && blocks.map(textOf).some(asksForCode);
}

function showsPython(block: Block): boolean {
  if (block.kind === "code" && block.include !== undefined) return block.language === "python";
  return isPython(block);
}

function isBlank(block: Block): boolean {
  return textOf(block).trim() === "";
}
