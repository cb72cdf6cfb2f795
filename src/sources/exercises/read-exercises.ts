import type { Problem, Warn } from "../../model/problem.ts";
import { NO_FRONT_MATTER } from "../formats/document.ts";
import { hasCells } from "../formats/script/signs.ts";
import { markScript } from "./spans/lines.ts";
import type { FindFault } from "./documents/program.ts";
import type { Exercise, Source } from "./types.ts";
import type { Reason } from "../conventions/claims.ts";

/**
 * The exercises of a source, or why it has none. Throws a `HerbariumError` if it is damaged. The
 * readers of documents are slow to load, and a folder of scripts needs none.
 */
export async function readExercises(
  source: Source,
  findFault: FindFault,
): Promise<Exercise[] | Reason> {
  const { kind, layout, text, members, namesakes = [] } = source;
  const isFaulty = (): boolean => findFault(text) !== undefined;
  const isScript = kind === "python" && !(layout === "auto" && hasCells(text, isFaulty));
  if (isScript && members.length === 0 && namesakes.length === 0) return [readScript(source)];
  const { readDocument, withMembers } = await import("./documents/read.ts");
  const exercises = isScript ? [readScript(source)] : await readDocument(source, findFault);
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

function readScript({ path, text }: Source): Exercise {
  const warnings: Problem[] = [];
  const warn: Warn = (problem) => warnings.push({ ...problem, file: path });
  const lines = markScript(text, warn)?.map((source) => ({
    text: source.text,
    line: source.line,
    source,
  }));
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
