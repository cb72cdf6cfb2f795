import { rulesOfHints } from "../../labels/rule-hints.ts";
import type { StatedRules } from "../../model/exercise-rules.ts";
import type { Warn } from "../../model/problem.ts";
import { highlight } from "../../python/highlight.ts";
import type { Parsed } from "../../python/types.ts";
import { statementOfScript } from "../../sources/formats/script/docstring.ts";
import { hasTitle } from "../../sources/formats/front-matter-block.ts";
import { locate } from "../../sources/exercises/locate.ts";
import {
  publicationOfCode,
  publicationOfProse,
  publicationOfTaxa,
  publicationOfText,
  strictest,
} from "../../sources/formats/publication.ts";
import type { Exercise, Member } from "../../sources/exercises/types.ts";
import { forStudents } from "../../sources/exercises/spans/lines.ts";
import type { ProgramFile } from "../types.ts";
import { handoutOf, memberOf } from "./handout.ts";
import type { TaggedExercise } from "./tag-exercise.ts";
import type { Subject, Views } from "./types.ts";

export function siteView({ labelling, taxa }: TaggedExercise, subject: Subject): Views["site"] {
  const { source, exercise } = subject;
  const { parsed, lineMap } = labelling;
  const { path, code, lines, isScript, isTitleGiven } = exercise;
  return {
    ...handoutOf(subject, parsed),
    path,
    kind: source.kind,
    folder: source.folder,
    isScript,
    isTitleGiven,
    code,
    hasCode: parsed.fault !== undefined || labelling.source !== "",
    hidden: source.hidden,
    role: source.role,
    isDeclared: source.isDeclared,
    why: source.why,
    files: source.members.map((it) => programFileOf(it, subject.warn)),
    originals: source.originals,
    secretFiles: exercise.secretFiles,
    aliases: [
      ...(exercise.formerPaths ?? []),
      ...source.members.flatMap((it) => aliasesOf(it, subject)),
    ],
    fileLines: isScript && path === source.path ? undefined : lines?.map(({ line }) => line),
    highlights: highlight(parsed),
    fault: parsed.fault,
    sloc: labelling.source.split("\n").length,
    lineMap,
    taxa,
    rules: statedRules(subject, parsed),
    publication: strictest(
      exercise.publication,
      publicationOfTaxa(taxa.keys()),
      publicationOfScript(parsed, subject),
    ),
  };
}

/** A file that asks to be held back is hidden, at either level. */
function programFileOf(member: Member, warn: Warn): ProgramFile {
  if (member.role === "statement") return { ...member, excerpt: undefined, settings: undefined };
  const isAsking = publicationOfText(member.text, () => undefined) !== "all";
  const handout =
    member.kind === "python"
      ? forStudents(member, (it) => warn({ ...it, file: member.path }))
      : member.text;
  return {
    ...member,
    settings: undefined,
    hidden: isAsking ? "always" : member.hidden,
    handout: handout === member.text ? undefined : handout,
  };
}

function statedRules({ source, exercise, parser }: Subject, solution: Parsed): StatedRules[] {
  const inSolution = rulesOfHints(solution.comments).map((it) => {
    return { ...it, file: source.path, line: exercise.lines?.[it.line - 1]?.line ?? it.line };
  });
  const stub = source.role === "starter" ? source : memberOf(source, "starter");
  const starter = source.kind === "python" ? stub : undefined;
  const inStarter = starter ? rulesOfHints(parser.parse(starter.text).comments) : [];
  return [
    ...exercise.rules,
    ...inSolution,
    ...inStarter.map((it) => ({ ...it, file: starter?.path })),
  ];
}

/** The paths by which a member would be a program of its own, in another layout or without a join. */
function aliasesOf(member: Member, { source, exercise }: Subject): string[] {
  const { path, role, text, section, excerpt } = member;
  if ((member.exercise ?? source.path) !== exercise.path) return [];
  if (section !== undefined) return [section, path];
  return role !== "statement" || excerpt || hasTitle(text) ? [path] : [];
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
