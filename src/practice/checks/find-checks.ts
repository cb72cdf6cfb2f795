/** Makes the checks of an exercise from what its author has already written. Nothing is run. */
import type { Program } from "../../catalogue/types.ts";
import type { Module } from "../../python/ast.ts";
import type { Parsed, PythonParser } from "../../python/types.ts";
import type { Check } from "../types.ts";
import { arrowsAsSession } from "./arrows.ts";
import { assertsOf } from "./asserts.ts";
import { cellOutputs, widenedIfPartial } from "./cell-outputs.ts";
import { doctestsOf, sessionsOf } from "./doctests.ts";
import { type Exhibit, exhibitsOf } from "./exhibits.ts";
import {
  codeWordsIn,
  definitionsOf,
  isDefinition,
  isImport,
  namesBoundBy,
  namesIn,
  wordsIn,
} from "./names.ts";
import { findSamples } from "./samples.ts";

export type Material = Pick<Program, "blocks" | "code" | "starter" | "files">;

/** Where the solution is held back, `code` is empty. A program that `varies` has no runs to match. */
export function findChecks(material: Material, varies: boolean, parser: PythonParser): Check[] {
  const { blocks, code, files } = material;
  const solution = parser.parse(code);
  const starter = parser.parse(material.starter ?? "");
  const exhibits = exhibitsOf(blocks);
  const asked = askedNames(material, exhibits, starter.module);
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
  if (varies) return others;

  const cells = cellOutputs(blocks);
  // What a cell prints is no more public than its code.
  const saved = cells && code !== "" ? [cells] : [];
  const found = cells
    ? saved
    : widenedIfPartial(findSamples(exhibits, { code, tested, parser }), blocks);
  const isDoubtful = suites.length > 0 || (code === "" && others.length > 0);
  const samples = found.map((sample) => (isDoubtful ? { ...sample, isCertain: false } : sample));
  const names = calledNames(solution.module, asked);
  return samples.length + names.length > 0 ? [{ kind: "runs", samples, names }, ...others] : others;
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

/** The names that the statement or the starter gives, so that an answer can be expected to use them. */
function askedNames(
  { blocks }: Material,
  exhibits: readonly Exhibit[],
  starter: Module,
): Set<string> {
  const prose = blocks.flatMap((it) => (it.kind === "prose" && !it.hidden ? it.markdown : []));
  const code = exhibits.filter(({ language }) => /^py/.test(language));
  return new Set([
    ...prose.flatMap(codeWordsIn),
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

/** The definitions that are asked for, if the solution has a main block to try them with. */
function calledNames(solution: Module, asked: ReadonlySet<string>): string[] {
  const defined = definitionsOf(solution).map(({ name }) => name);
  const used = solution.body
    .filter((it) => !isDefinition(it) && it.type !== "Assert")
    .flatMap(namesIn);
  const names = defined.filter((name) => asked.has(name) && name !== "main");
  return used.some((name) => defined.includes(name)) ? [...new Set(names)] : [];
}

function distinct(checks: readonly Check[]): Check[] {
  return [...new Map(checks.map((check) => [JSON.stringify(check), check])).values()];
}
