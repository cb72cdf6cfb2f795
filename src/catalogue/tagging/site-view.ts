import { posix } from "node:path";
import { rulesOfHints } from "../../labels/rule-hints.ts";
import type { StatedRules } from "../../model/exercise-rules.ts";
import type { Warn } from "../../model/problem.ts";
import { highlight } from "../../python/highlight.ts";
import type { Parsed } from "../../python/types.ts";
import { statementOfScript } from "../../sources/docstring.ts";
import { foldSolutions } from "../../sources/documents/headings.ts";
import { starterOf } from "../../sources/documents/markers.ts";
import { hasTitle } from "../../sources/front-matter-block.ts";
import { isHiddenFile, stemOf } from "../../sources/layout/names.ts";
import { locate } from "../../sources/locate.ts";
import { plainTitle } from "../../sources/markdown/plain-title.ts";
import { readBlocks } from "../../sources/markdown/read-blocks.ts";
import {
  publicationOfCode,
  publicationOfProse,
  publicationOfTaxa,
  strictest,
} from "../../sources/publication.ts";
import { titleOfPath, wordsOf } from "../../sources/title.ts";
import type { Exercise, Member, Source } from "../../sources/types.ts";
import type { TaggedExercise } from "./tag-exercise.ts";
import type { Subject, Views } from "./types.ts";

const DOCSTRING = { isDocstring: true };

export function siteView({ labelling, taxa }: TaggedExercise, subject: Subject): Views["site"] {
  const { source, exercise, parser } = subject;
  const { parsed, lineMap } = labelling;
  const { path, code, lines } = exercise;
  const starterFile = source.members.find(({ role }) => role === "starter");
  const written = lines?.map(({ text, line, source: it }) => it ?? { text, line }) ?? [];
  const hasHiddenLines = written.some(({ hidden }) => hidden === "solution");
  const given = source.kind === "python" ? starterFile?.text : undefined;
  const starter = given ?? (hasHiddenLines ? starterOf(written) : undefined);

  // Students read the statement in the file that they are given.
  const parsedStarter = starter ? parser.parse(starter) : undefined;
  const visible = [parsedStarter, !isHiddenFile(path) && !hasHiddenLines && parsed];
  const said = visible.flatMap((it) => (it ? statementOfScript(it) : []));
  const script = exercise.isScript ? said.find(({ title, text }) => title ?? text) : undefined;
  // In a folder, a comment speaks of its file and not of the exercise, as a docstring does under a README.
  const isModule =
    source.folder !== undefined && (exercise.blocks !== undefined || script?.isComment);
  const title =
    exercise.title ?? (isModule ? undefined : plainTitle(script?.title ?? "", DOCSTRING));
  return {
    path,
    kind: source.kind,
    title: title || nameOf(source, starterFile),
    isTitleGiven: exercise.isTitleGiven,
    blocks: exercise.blocks ?? foldSolutions(readBlocks(script?.text ?? "", DOCSTRING)),
    statementPath: (source.members.find(({ role }) => role === "statement") ?? source).path,
    folder: source.folder,
    isScript: exercise.isScript,
    code,
    hasCode: parsed.fault !== undefined || labelling.source !== "",
    isSolutionHidden: hasHiddenLines || isHiddenFile(source.path),
    hiddenLines: written.flatMap(({ hidden }, index) => (hidden === "always" ? index + 1 : [])),
    starter,
    moduleName: stemOf((starterFile ?? source).path),
    files: source.members,
    aliases: path === source.path ? source.members.filter(wasProgram).map((it) => it.path) : [],
    fileLines: exercise.isScript ? undefined : lines?.map(({ line }) => line),
    highlights: highlight(parsed),
    fault: parsed.fault,
    sloc: labelling.source.split("\n").length,
    lineMap,
    taxa,
    rules: statedRules(subject, parsed, given === undefined ? undefined : parsedStarter),
    publication: strictest(
      exercise.publication,
      publicationOfTaxa(taxa.keys()),
      publicationOfScript(parsed, subject),
    ),
  };
}

function statedRules(
  { source, exercise }: Subject,
  solution: Parsed,
  starter: Parsed | undefined,
): StatedRules[] {
  const inSolution = rulesOfHints(solution.comments).map((it) => {
    return { ...it, file: source.path, line: exercise.lines?.[it.line - 1]?.line ?? it.line };
  });
  const file = source.members.find(({ role }) => role === "starter")?.path;
  const inStarter = rulesOfHints(starter?.comments ?? []).map((it) => ({ ...it, file }));
  return [...exercise.rules, ...inSolution, ...inStarter];
}

function nameOf({ path, folder }: Source, starter: Member | undefined): string {
  return folder === undefined || folder === "."
    ? titleOfPath(starter?.path ?? path)
    : wordsOf(posix.basename(folder));
}

function wasProgram({ role, text }: Member): boolean {
  return role !== "statement" || hasTitle(text);
}

/** The blocks of a document have been read already. */
function publicationOfScript(
  parsed: Parsed,
  { source, exercise, warn }: Subject,
): Exercise["publication"] {
  if (!exercise.isScript) return "all";
  const warnHere: Warn = (problem) =>
    warn({ ...locate(problem, exercise.lines), file: source.path });
  const { title, text } = statementOfScript(parsed);
  return strictest(
    publicationOfCode(parsed, warnHere),
    publicationOfProse(`${title ?? ""}\n${text}`, warnHere),
  );
}
