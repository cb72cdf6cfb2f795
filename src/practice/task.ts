/** Gathers all that it takes to run and to check an answer to an exercise. */
import { posix } from "node:path";
import type { Program } from "../catalogue/types.ts";
import { splitSection, withoutExtension } from "../model/file-kinds.ts";
import type { PythonParser } from "../python/types.ts";
import { findChecks } from "./checks/find-checks.ts";
import { namesIn, wordsIn } from "./checks/names.ts";
import { importsOf, isProvided, taggedModules, varies } from "./needs.ts";
import type { Check, Setup } from "./types.ts";

export interface Task {
  readonly setup: Setup & { readonly files: Readonly<Record<string, string>> };
  readonly checks: readonly Check[];
  /** By file, the imported exercises whose solution is held back. */
  readonly unsolved: Readonly<Record<string, string>>;
  /** The modules that it needs and the runner lacks. */
  readonly lacks: readonly string[];
}

/** A site gives its published programs, so that a task holds nothing else. */
export function taskOf(
  program: Program,
  programs: ReadonlyMap<string, Program>,
  parser: PythonParser,
): Task {
  const imported = program.importations.flatMap((path) => programs.get(path) ?? []);
  const files = Object.fromEntries([
    ...imported.map((it) => [placeOf(it), it.code || (it.starter ?? "")] as const),
    ...program.files
      .filter(({ role }) => role === "test" || role === "support")
      .map(({ path, text }) => [path, text] as const),
  ]);
  const path = placeOf(program);
  const prelude = preludeOf(program, programs);

  const { module: tree } = parser.parse(program.code || (program.starter ?? ""));
  const used = new Set(namesIn(tree));
  const inherited = prelude
    .flatMap((code) => importsOf(parser.parse(code).module))
    .filter(({ names }) => names.some((name) => used.has(name)));
  const direct = [...importsOf(tree), ...inherited].map(({ module }) => module);
  const helpers = program.files.filter(
    (it) => it.role === "support" && direct.includes(posix.parse(it.path).name),
  );
  const modules = [
    ...direct,
    ...helpers
      .flatMap(({ text }) => importsOf(parser.parse(text).module))
      .map(({ module }) => module),
    ...[program, ...imported].flatMap(({ taxa }) => taggedModules(taxa)),
  ];
  const local = new Set(
    [path, ...Object.keys(files)].flatMap((it) => withoutExtension(it).split("/")),
  );
  const isThere = (module: string): boolean =>
    isProvided(module) || (local.has(module) && module !== program.moduleName);
  return {
    setup: { path, folder: posix.dirname(path), prelude, files },
    checks: findChecks(program, varies(modules, tree, program.taxa), parser),
    unsolved: Object.fromEntries(
      imported.filter(({ code }) => !code).map((it) => [placeOf(it), it.path]),
    ),
    lacks: [...new Set(modules.filter((module) => !isThere(module)))],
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

/** A section builds on the code that stands before it in its document. */
function preludeOf(
  { path, blocks: [first] }: Program,
  programs: ReadonlyMap<string, Program>,
): string[] {
  const { file, section } = splitSection(path);
  const document = section === undefined ? undefined : programs.get(file);
  return (document?.blocks ?? [])
    .filter((block) => block.kind === "code")
    .filter(({ line }) => line < (first?.line ?? 0))
    .map(({ lines }) => lines.flatMap(({ python }) => python ?? []).join("\n"))
    .filter((code) => code !== "");
}
