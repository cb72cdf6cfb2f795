/** Tells a script that stands for a notebook, without the cost of loading the readers of one. */

const CELL = /^# ?%%(?: |$)/m;
const LIGHT_HEADER = /^# ---[ \t]*\n(?:#.*\n)*?# +format_name: light\b/m;
/** A text cell, a header, a magic, or a cell with a title or metadata. */
const NOTEBOOK_SIGN =
  /^# ?%% *(\[(markdown|md)\]|\p{L}+\.? *\d|.*\b\w+=[[{])|^# ---\n# jupyte(r|xt):|^[%!][a-z]/mu;
const EXPORTED = /^(# ?)?\s*jupytext:|^# ?%%|^# In\[[\d ]*\]:/m;

/** A script with a few cuts stays a script, unless one faulty cell would then cost all the others. */
export function hasCells(text: string, isFaulty: () => boolean): boolean {
  return LIGHT_HEADER.test(text) || (CELL.test(text) && (NOTEBOOK_SIGN.test(text) || isFaulty()));
}

/** Whether a text is paired with a notebook, or was exported from one. */
export function standsForNotebook(text: string): boolean {
  return EXPORTED.test(text);
}
