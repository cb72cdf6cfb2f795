import type { Problem, Warn } from "../model/problem.ts";
import { NO_FRONT_MATTER } from "./document.ts";
import { markScript, mayHaveMarker } from "./documents/markers.ts";
import type { FindFault } from "./documents/program.ts";
import type { Exercise, Reason, Source } from "./types.ts";

const CELL = /^# ?%%(?: |$)/m;
const LIGHT_HEADER = /^# ---[ \t]*\n(?:#.*\n)*?# +format_name: light\b/m;
/** A text cell, a header, a magic, or a cell with a title or tags. */
const NOTEBOOK_SIGN =
  /^# ?%% *(\[(markdown|md)\]|\p{L}+\.? *\d|.*\b(tags|nbgrader)=)|^# ---\n# jupyte(r|xt):|^[%!][a-z]/mu;

/**
 * The exercises of a source, or why it has none. Throws a `HerbariumError` if it is damaged. The
 * readers of documents are slow to load, and a folder of scripts needs none.
 */
export async function readExercises(
  source: Source,
  findFault: FindFault,
): Promise<Exercise[] | Reason> {
  const { kind, layout, text, members, namesakes = [] } = source;
  const isScript = kind === "python" && !(layout === "auto" && hasCells(text, findFault));
  if (isScript && members.length === 0 && namesakes.length === 0) return [readScript(source)];
  const { readDocument, withMembers } = await import("./documents/read.ts");
  const exercises = isScript ? [readScript(source)] : readDocument(source, findFault);
  return typeof exercises === "string" ? exercises : withMembers(exercises, source);
}

/** A file as one program, whatever it marks. */
export async function readWhole(source: Source, findFault: FindFault): Promise<Exercise> {
  const exercises = await readExercises(
    { ...source, layout: "files", needs: undefined },
    findFault,
  );
  const [whole] = typeof exercises === "string" ? [] : exercises;
  return whole ?? readScript({ ...source, text: "" });
}

/** A script with a few cuts stays a script, unless one faulty cell would then cost all the others. */
function hasCells(text: string, findFault: FindFault): boolean {
  if (LIGHT_HEADER.test(text)) return true;
  return CELL.test(text) && (NOTEBOOK_SIGN.test(text) || findFault(text) !== undefined);
}

function readScript({ path, text }: Source): Exercise {
  const warnings: Problem[] = [];
  const warn: Warn = (problem) => warnings.push({ ...problem, file: path });
  const marked = mayHaveMarker(text) ? markScript(text, warn) : undefined;
  const lines = marked?.map((source) => ({ text: source.text, line: source.line, source }));
  return {
    ...NO_FRONT_MATTER,
    path,
    code: text,
    lines,
    blocks: undefined,
    warnings,
    isScript: true,
    isTitleGiven: false,
    isListed: true,
  };
}
