/** Gathers all that it takes to run and to check an answer to an exercise. */
import { posix } from "node:path";
import type { Program } from "../catalogue/types.ts";
import { splitSection, withoutExtension } from "../model/file-kinds.ts";
import type { Module } from "../python/ast.ts";
import type { PythonParser } from "../python/types.ts";
import { findChecks } from "./checks/find-checks.ts";
import { wordsIn } from "./checks/names.ts";
import { draws, importsOf, lacksOf, usesOf, varies, wantsOf } from "./needs.ts";
import { preludeOf, withItsSources } from "./prelude.ts";
import type { Check, Setup } from "./types.ts";
import { withoutAlternatives } from "./without-alternatives.ts";
import { withoutSessions } from "./without-sessions.ts";

export interface Task {
  readonly setup: Setup & { readonly files: Readonly<Record<string, string>> };
  /** Empty if it is held back. */
  readonly solution: string;
  readonly checks: readonly Check[];
  /** By file, the imported exercises whose solution is held back. */
  readonly unsolved: Readonly<Record<string, string>>;
  /** The modules that it needs and the runner lacks. */
  readonly lacks: readonly string[];
  /** Those that only its tests or its figures need. */
  readonly wants: readonly string[];
}

/** A site gives its published programs, so that a task holds nothing else. */
export function taskOf(
  exercise: Program,
  programs: ReadonlyMap<string, Program>,
  parser: PythonParser,
): Task {
  const program = withoutAlternatives(withoutSessions(exercise), parser);
  const imported = program.importations.flatMap((path) => programs.get(path) ?? []);
  const files = Object.fromEntries([
    ...imported.map((it) => [placeOf(it), it.code || (it.starter ?? "")] as const),
    ...program.files
      .filter(({ role }) => role === "test" || role === "support")
      .map(({ path, text }) => [path, text] as const),
  ]);
  const path = placeOf(program);
  const prelude = preludeOf(program, programs);

  const treeOf = (code: string): Module => parser.parse(code).module;
  const tree = withItsSources(
    treeOf(program.code || (program.starter ?? "")),
    prelude.flatMap((code) => treeOf(code).body),
  );
  const direct = importsOf(tree);
  const helpers = program.files.filter(
    (it) => it.role === "support" && direct.includes(posix.parse(it.path).name),
  );
  const uses = usesOf(
    [tree, ...helpers.map(({ text }) => treeOf(text))],
    [program, ...imported].map(({ taxa }) => taxa),
  );
  const local = new Set(
    [path, ...Object.keys(files)].flatMap((it) => withoutExtension(it).split("/")),
  );
  const isLocal = (module: string): boolean => local.has(module) && module !== program.moduleName;
  const tests = program.files.flatMap(({ role, text }) => (role === "test" ? text : []));
  const checks = findChecks(program, varies(uses), parser);
  return {
    setup: { path, prelude, files },
    solution: program.code,
    // What a program prints does not tell whether its figure is right.
    checks: checks.filter(({ kind }) => kind !== "runs" || !draws(uses)),
    unsolved: Object.fromEntries(
      imported.filter(({ code }) => !code).map((it) => [placeOf(it), it.path]),
    ),
    lacks: lacksOf(uses, isLocal),
    wants: wantsOf(uses, tests).filter((it) => !local.has(it)),
  };
}

/** An answer is saved in the place of the starter, unless the tests import the solution by name. */
function placeOf({ path, files, moduleName }: Program): string {
  const { file } = splitSection(path);
  const own = withoutExtension(file);
  const words = files.flatMap(({ role, text }) => (role === "test" ? wordsIn(text) : []));
  if (words.includes(posix.basename(own)) && !words.includes(moduleName)) return `${own}.py`;
  const starter = files.find(({ role }) => role === "starter");
  return posix.join(posix.dirname(starter?.path ?? file), `${moduleName}.py`);
}
