/** What students are given of an exercise: its title, its statement and its starter. */
import { posix } from "node:path";
import type { Parsed } from "../../python/types.ts";
import { statementOfScript } from "../../sources/formats/script/docstring.ts";
import { foldSolutions } from "../../sources/exercises/documents/fold-solutions.ts";
import { forStudents, starterOf } from "../../sources/exercises/spans/lines.ts";
import { parentOf, stemOf } from "../../sources/text/files.ts";
import { plainTitle } from "../../sources/formats/markdown/plain-title.ts";
import { readBlocks } from "../../sources/formats/markdown/read-blocks.ts";
import { namesAnyPart, namesOnlyRole } from "../../sources/lexicon/headings.ts";
import { titleOfPath, wordsOf } from "../../sources/exercises/titles.ts";
import type { Role } from "../../sources/conventions/claims.ts";
import { textOf } from "../../sources/formats/blocks.ts";
import type { Exercise, Member, Source } from "../../sources/exercises/types.ts";
import { resolveSpans } from "../../sources/exercises/spans/resolve.ts";
import { importedNames } from "../../sources/conventions/guesses/signs.ts";
import { definedNames, namesAsCode } from "../../sources/conventions/guesses/unsolved.ts";
import { STANDARD_MODULES } from "../../taxonomy/default/table.generated.ts";
import type { Program } from "../types.ts";
import type { Subject } from "./types.ts";

type Starter = Pick<Program, "starter" | "moduleName" | "isSolutionHidden" | "hiddenLines">;
type Statement = Pick<Program, "title" | "blocks" | "statementPath">;

const DOCSTRING = { isDocstring: true };

export function handoutOf(subject: Subject, solution: Parsed): Starter & Statement {
  const given = starterOfExercise(subject);
  // Students read the statement in the file that they are given.
  const scripts = [
    ...(given.starter ? [subject.parser.parse(given.starter)] : []),
    ...(given.isSolutionHidden ? [] : [solution]),
  ];
  return { ...given, ...statementOf(subject, subject.exercise.isScript ? scripts : []) };
}

export function memberOf({ members }: Source, role: Role): Member | undefined {
  return members.find((member) => member.role === role);
}

function starterOfExercise({ source, exercise }: Subject): Starter {
  const file = memberOf(source, "starter");
  const written = exercise.lines?.map(({ text, line, source: it }) => it ?? { text, line }) ?? [];
  const hasHiddenLines = written.some(({ hidden }) => hidden === "solution");
  const cut = hasHiddenLines ? starterOf(written) : undefined;
  return {
    starter:
      file && source.kind === "python"
        ? forStudents(file)
        : (source.starter ?? cut ?? exercise.starter),
    moduleName: moduleOfTests(source, exercise) ?? stemOf((file ?? source).path),
    isSolutionHidden: hasHiddenLines || source.hidden !== undefined,
    hiddenLines: written.flatMap(({ hidden }, index) => (hidden === "always" ? index + 1 : [])),
  };
}

/** Tests may take what they check from a file that only the student will have: `student.tide`. */
function moduleOfTests(
  { path, members }: Source,
  { code, starter = "", blocks = [] }: Exercise,
): string | undefined {
  if (members.some(({ role }) => role === "starter")) return undefined;
  const defined = code
    ? new Set(definedNames(code))
    : new Set([...definedNames(starter), ...namesAsCode(blocks.map(textOf).join("\n"))]);
  const moduleOf = (file: string): string =>
    (stemOf(file) === "__init__" ? parentOf : stemOf)(file);
  const own = new Set(["pytest", ...members.map((it) => moduleOf(it.path))]);
  const tests = members.filter(({ role }) => role === "test");
  return tests.flatMap((test) => {
    const imported = importedNames(test);
    const uses = test.text.matchAll(/^from (\w+) import (\w+)|\b(\w+)\.(\w+)/gm);
    return Array.from(uses, ([, ...names]) => names.filter(Boolean)).flatMap(
      ([module = "", name = ""]) =>
        defined.has(name) &&
        imported.has(module) &&
        !own.has(module) &&
        // `src.tide` is the file itself, even if it defines `tide`.
        `${module}.${name}` !== `${parentOf(path)}.${stemOf(path)}` &&
        !STANDARD_MODULES.has(module)
          ? module
          : [],
    );
  })[0];
}

function statementOf({ source, exercise }: Subject, scripts: readonly Parsed[]): Statement {
  const said = scripts.map(statementOfScript).find((it) => it.title ?? it.text);
  const { title = "", text = "", isComment = false } = said ?? {};
  // In a folder, a comment speaks of its file alone, as a docstring does under a README.
  const isModule = source.folder !== undefined && (exercise.blocks !== undefined || isComment);
  const own = isModule || namesNothing(title) ? "" : plainTitle(title, DOCSTRING);
  return {
    title: (source.title ?? exercise.title ?? own) || nameOf(source),
    blocks:
      exercise.blocks ?? foldSolutions(resolveSpans(readBlocks(text, DOCSTRING), () => undefined)),
    statementPath: (memberOf(source, "statement") ?? source).path,
  };
}

function namesNothing(title: string): boolean {
  return /^[\w.-]+\.py$/.test(title) || namesOnlyRole(title) || namesAnyPart(title);
}

function nameOf(source: Source): string {
  const { folder = "." } = source;
  if (folder !== ".") return wordsOf(posix.basename(folder));
  return titleOfPath((memberOf(source, "starter") ?? source).path);
}
