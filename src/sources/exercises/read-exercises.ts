import { splitSection } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import type { Problem, Warn } from "../../model/problem.ts";
import type { Reason } from "../conventions/claims.ts";
import { definedNames, namesAsCode } from "../conventions/guesses/unsolved.ts";
import { NO_FRONT_MATTER, type CodeLine } from "../formats/document.ts";
import { publicationOfText } from "../formats/publication.ts";
import { hasCells, hasExerciseComments } from "../formats/script/signs.ts";
import { linesDefining } from "./divide-script.ts";
import type { FindFault } from "./documents/program.ts";
import { forStudents, markScript } from "./spans/lines.ts";
import type { Exercise, Member, Source } from "./types.ts";

/**
 * The exercises of a source, or why it has none. Throws a `HerbariumError` if it is damaged. The
 * readers of documents are slow to load, and a folder of scripts needs none.
 */
export async function readExercises(
  source: Source,
  findFault: FindFault,
): Promise<Exercise[] | Reason> {
  const { members, namesakes = [] } = source;
  const scripts = isScript(source, findFault) ? readScripts(source) : undefined;
  if (scripts && members.length === 0 && namesakes.length === 0) return scripts;
  const { readDocument, withMembers } = await import("./documents/read.ts");
  const exercises = scripts ?? (await readDocument(source, findFault));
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

/** A source as one of its exercises sees it: without the files of the others. */
export function sourceOfExercise(source: Source, exercise: Exercise): Source {
  const isPart = exercise.isScript && exercise.path !== source.path;
  const absent = isPart
    ? definedNames(source.text).filter((it) => !exercise.code.includes(it))
    : [];
  const isOwn = ({ exercise: path, role, text }: Member): boolean => {
    if (path !== undefined) return path === exercise.path;
    // A test of the whole file would fail on a part of it.
    return role !== "test" || !absent.some((name) => text.includes(name));
  };
  return source.members.every(isOwn)
    ? source
    : { ...source, members: source.members.filter(isOwn) };
}

function isScript(source: Source, findFault: FindFault): boolean {
  const { kind, layout, text, members, folder, role, splitting } = source;
  if (kind !== "python" || splitting === "always") return false;
  if (layout === "files") return true;
  const isOne =
    role === "starter" ||
    folder !== undefined ||
    members.some((it) => !it.exercise && it.role !== "support");
  const isSheet = !isOne && hasExerciseComments(text);
  return !isSheet && !hasCells(text, () => findFault(text) !== undefined);
}

function readScripts(source: Source): Exercise[] {
  const whole = readScript(source);
  if (source.role === "starter") return [asStarter(whole, source)];
  const parts = source.members.filter((it) => it.role === "statement" && it.exercise !== undefined);
  if (parts.length === 0) return [whole];
  const lines: CodeLine[] =
    whole.lines?.flatMap((it) => it.source ?? []) ??
    source.text.split("\n").map((text, index) => ({ text, line: index + 1 }));
  const publication = publicationOfText(source.text, () => undefined);
  return [...groupBy(parts, ({ exercise = "" }) => exercise)].map(([path, statements], rank) => {
    const said = statements.map(({ text, excerpt }) => `${text} ${excerpt?.title ?? ""}`);
    const own = linesDefining(namesAsCode(said.join("\n")), lines);
    return {
      ...{ ...whole, path, publication, warnings: rank === 0 ? whole.warnings : [] },
      code: own.map(({ text }) => `${text}\n`).join(""),
      lines: own.map((line) => ({ text: line.text, line: line.line, source: line })),
      formerPaths: [splitSection(path).file],
    };
  });
}

/** A stub gives no concept, but may still say how much to publish. */
function asStarter(script: Exercise, source: Source): Exercise {
  const warnings = [...script.warnings];
  const publication = publicationOfText(script.code, (problem) =>
    warnings.push({ ...problem, file: script.path }),
  );
  const starter = forStudents(source);
  return { ...script, code: "", lines: undefined, starter, publication, warnings };
}

function readScript({ path, text, settings }: Source): Exercise {
  const warnings: Problem[] = [];
  const warn: Warn = (problem) => warnings.push({ ...problem, file: path });
  const marked = markScript(text, warn, { path, settings });
  return {
    ...NO_FRONT_MATTER,
    path,
    code: text,
    lines: marked?.map((source) => ({ text: source.text, line: source.line, source })),
    blocks: undefined,
    warnings,
    isScript: true,
    isTitleGiven: false,
    isListed: true,
  };
}
