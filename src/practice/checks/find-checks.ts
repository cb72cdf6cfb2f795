/** Makes the checks of an exercise from what its author has already written. Nothing is run. */
import type { Program } from "../../catalogue/types.ts";
import type { Module } from "../../python/ast.ts";
import type { Parsed, PythonParser } from "../../python/types.ts";
import { holdsProgram, textOf } from "../../sources/formats/blocks.ts";
import type { Block } from "../../sources/formats/document.ts";
import type { Check, Sample } from "../types.ts";
import { arrowsAsSession } from "./arrows.ts";
import { assertsOf } from "./asserts.ts";
import { cellOutputs, widenedIfPartial } from "./cell-outputs.ts";
import { doctestsOf, sessionsOf } from "./doctests.ts";
import { type Exhibit, exhibitsOf } from "./exhibits.ts";
import { hasResults, isStatement } from "./judged.ts";
import { codeWordsIn, definitionsOf, isImport, namesBoundBy, namesIn, wordsIn } from "./names.ts";
import { termsOf } from "./read-terms.ts";
import { type Clues, findSamples } from "./samples.ts";
import { partsOf, proseOf } from "./statement.ts";
import { usagesOf } from "./usages.ts";

export type Material = Pick<
  Program,
  "blocks" | "code" | "starter" | "files" | "path" | "title" | "isTitleGiven"
>;

/** Where the solution is held back, `code` is empty. A program that `varies` has no runs to match. */
export function findChecks(material: Material, varies: boolean, parser: PythonParser): Check[] {
  const { blocks, code, files } = material;
  const solution = parser.parse(code);
  const starter = parser.parse(material.starter ?? "");
  const exhibits = exhibitsOf(blocks);
  const { task, hint } = partsOf(blocks);
  const title = titleOf(material);
  const asked = askedNames(title, task, starter.module);
  const tested = testedNames([solution.module, starter.module], asked);

  const suites = files
    .filter(({ role, path }) => role === "test" && /(?<!\/conftest)\.py$/.test(`/${path}`))
    .map(({ path }): Check => ({ kind: "tests", path }));
  const doctestsIn = ({ module }: Parsed): Check[] => doctestsOf(module, asked);
  const examples = [
    ...examplesIn(exhibits, tested, asked, parser),
    ...doctestsIn(starter),
    ...assertsOf(starter, tested, asked),
  ];
  // Beside test files, the examples that students are given explain, and are often inexact.
  const isExplained = suites.length > 0 && doctestsIn(starter).length > 0;
  const others = distinct([
    ...(suites.length > 0 ? suites : examples),
    ...(isExplained ? [] : doctestsIn(solution)),
    ...assertsOf(solution, tested, asked),
  ]);
  const isDoubtful = suites.length > 0 || (code === "" && others.length > 0);
  const samples = (varies ? [] : samplesOf(blocks, exhibits, { code, tested, parser })).map((it) =>
    isDoubtful ? { ...it, isCertain: false } : it,
  );
  const defined = definitionsOf(solution.module).map(({ name }) => name);
  const names = [...new Set(defined)].filter((name) => asked.has(name) && name !== "main");
  const runs = { kind: "runs", samples, names } as const;

  const prose = [title, ...proseOf([...task, ...hint])].join("\n\n");
  const canJudge =
    names.length > 0 ||
    ((samples.length > 0 || isStatement(prose)) && hasResults(solution.module, blocks, parser));
  if (solution.fault || !canJudge) return samples.length > 0 ? [runs, ...others] : others;
  const shown = [...exhibits.map(({ text }) => text), material.starter ?? ""];
  const tests = files.flatMap(({ role, text }) => (role === "test" ? text : []));
  const usages = usagesOf(names, [prose, ...shown, ...tests], [runs, ...others]);
  return [{ ...runs, terms: termsOf({ prose, shown, usages }, solution.module) }, ...others];
}

/** A statement of one sentence is all in its title, unless that is only the file's name. */
function titleOf({ title, isTitleGiven, path }: Material): string {
  const isFileName = wordsIn(title.toLowerCase()).every((it) => path.toLowerCase().includes(it));
  return isTitleGiven || !isFileName ? title : "";
}

function samplesOf(
  blocks: Material["blocks"],
  exhibits: readonly Exhibit[],
  clues: Clues,
): Sample[] {
  const cells = cellOutputs(blocks);
  if (!cells) return widenedIfPartial(findSamples(exhibits, clues), blocks);
  // What a cell prints is no more public than its code.
  return clues.code === "" ? [] : [cells];
}

/** The interactive sessions, the calls with their results and the assertions of a statement. */
function examplesIn(
  exhibits: readonly Exhibit[],
  tested: ReadonlySet<string>,
  asked: ReadonlySet<string>,
  parser: PythonParser,
): Check[] {
  const texts = exhibits.map(({ text }) => text);
  const arrows = texts.flatMap((text) => arrowsAsSession(text, parser) ?? []);
  const snippets = exhibits
    .filter(({ language }) => language === "python")
    .map(({ text }) => parser.parse(text))
    .filter(({ module }) => !definitionsOf(module).some(({ name }) => tested.has(name)));
  return [
    ...sessionsOf(texts, tested),
    ...sessionsOf(arrows, tested),
    ...snippets.flatMap((it) => assertsOf(it, tested, asked)),
  ];
}

/** The names that the task or the starter gives, so that an answer can be expected to use them. */
function askedNames(title: string, task: readonly Block[], starter: Module): Set<string> {
  const start = task.findIndex(holdsProgram);
  // What defines a function after the solution is another way to do it.
  const isOtherWay = (block: Block, rank: number): boolean =>
    start >= 0 && rank > start && /^(def|class) /m.test(textOf(block));
  const shown = exhibitsOf(task.filter((block, rank) => !isOtherWay(block, rank)));
  const code = shown.filter(({ language }) => /^py/.test(language));
  return new Set([
    ...[title, ...proseOf(task)].flatMap(codeWordsIn),
    ...code.flatMap(({ text }) => wordsIn(text)),
    ...definitionsOf(starter).map(({ name }) => name),
    ...namesIn(starter),
  ]);
}

/** What an example must use in order to be about the answer: its definitions, else its variables. */
function testedNames(programs: readonly Module[], asked: ReadonlySet<string>): ReadonlySet<string> {
  const defined = programs.flatMap(definitionsOf).map(({ name }) => name);
  if (defined.length > 0) return new Set(defined);
  const variables = programs
    .flatMap(({ body }) => body.filter((it) => !isImport(it)))
    .flatMap(namesBoundBy);
  return variables.length > 0 ? new Set(variables.filter((name) => asked.has(name))) : asked;
}

function distinct(checks: readonly Check[]): Check[] {
  return [...new Map(checks.map((check) => [JSON.stringify(check), check])).values()];
}
