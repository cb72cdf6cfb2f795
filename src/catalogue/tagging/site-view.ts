import type { Problem, Warn } from "../../model/problem.ts";
import { highlight } from "../../python/highlight.ts";
import { statementOfDocstring } from "../../sources/docstring.ts";
import { locate } from "../../sources/exercise.ts";
import {
  publicationOfCode,
  publicationOfProse,
  publicationOfTaxa,
  strictest,
} from "../../sources/publication.ts";
import { titleOfPath } from "../../sources/title.ts";
import type { Exercise, Source } from "../../sources/types.ts";
import type { TaggedExercise } from "./tag-exercise.ts";
import type { Views } from "./types.ts";

export function siteView(
  { path, kind }: Source,
  exercise: Exercise,
  { labelling, taxa }: TaggedExercise,
  warnings: Problem[],
): Views["site"] {
  const { parsed, source, lineMap } = labelling;
  const docstring = statementOfDocstring(parsed);
  const statement = exercise.statement ?? docstring;
  const warn: Warn = (problem) => warnings.push(locate(problem, path, exercise));
  const prose = [statement, docstring].flatMap(({ title, text }) => [title, text]).join("\n");
  return {
    path,
    kind,
    title: statement.title ?? docstring.title ?? titleOfPath(path),
    statement: statement.text,
    code: exercise.code,
    fileLines: exercise.fileLines,
    highlights: highlight(parsed),
    fault: parsed.fault,
    sloc: source.split("\n").length,
    lineMap,
    taxa,
    publication: strictest(
      statement.publication,
      publicationOfTaxa(taxa.keys()),
      publicationOfCode(parsed, warn),
      publicationOfProse(prose, warn),
    ),
  };
}
