/** Tells a script that stands for a notebook, without the cost of loading the readers of one. */
import { namesExercise } from "../../lexicon/headings.ts";
import { numbersIn } from "../../lexicon/statements.ts";

const CELL = /^# ?%%(?: |$)/m;
const LIGHT_HEADER = /^# ---[ \t]*\n(?:#.*\n)*?# +format_name: light\b/m;
/** A text cell, a header, a magic, or a cell with a title or metadata. */
const NOTEBOOK_SIGN =
  /^# ?%% *(\[(markdown|md)\]|\p{L}+\.? *\d|.*\b\w+=[[{])|^# ---\n# jupyte(r|xt):|^[%!][a-z]/mu;
const EXPORTED = /^(# ?)?\s*jupytext:|^# ?%%|^# In\[[\d ]*\]:/m;

const NUMBERED_COMMENT = /^#[\s#=*~-]*(\p{L}[^\n\d]{0,20}\d.*?)[\s#=*~-]*$/u;

/** The title that a line such as `# Exercise 1: Tides` gives. */
export function exerciseTitleOf(line: string): string | undefined {
  const title = line.startsWith("#") ? NUMBERED_COMMENT.exec(line)?.[1] : undefined;
  return title !== undefined && namesExercise(title) && !/^\w+(\(| *=)/.test(title)
    ? title
    : undefined;
}

/** Whether comments cut a script into exercises, each with a number of its own. */
export function hasExerciseComments(text: string): boolean {
  const titles = (text.match(/^#.{0,40}\d.*/gm) ?? []).flatMap((it) => exerciseTitleOf(it) ?? []);
  return new Set(titles.map((title) => numbersIn(/[\d.]+/.exec(title)?.[0] ?? "").join())).size > 1;
}

/** A script with a few cuts stays a script, unless one faulty cell would then cost all the others. */
export function hasCells(text: string, isFaulty: () => boolean): boolean {
  return LIGHT_HEADER.test(text) || (CELL.test(text) && (NOTEBOOK_SIGN.test(text) || isFaulty()));
}

/** Whether a text is paired with a notebook, or was exported from one. */
export function standsForNotebook(text: string): boolean {
  return EXPORTED.test(text);
}
