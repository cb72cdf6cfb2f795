/** The data files that go with an exercise although its statement does not link to them. */
import { posix } from "node:path";
import type { Catalogue, Program } from "../../../../src/catalogue/types.ts";
import { kindOf, splitSection } from "../../../../src/model/file-kinds.ts";
import { fileUsesOf } from "../../../../src/practice/files-read.ts";
import type { PythonParser } from "../../../../src/python/types.ts";
import { holdsProgram, textOf } from "../../../../src/sources/formats/blocks.ts";
import { findDataFile, isDataFile } from "./data-files.ts";

export interface NamedData {
  /** In the content folder. */
  readonly source: string;
  /** Where the program looks for it. */
  readonly path: string;
}

const FILE_NAME = /[\p{L}\p{N}_][\p{L}\p{N}_./-]*\.[a-z\d]+/giu;

/**
 * For a published exercise, those that its statement names and its program reads, and those that a
 * manifest or a rule gives students. The catalogue is whole, since the program may be held back.
 */
export function createDataFinder(
  { directory, programs }: Pick<Catalogue, "directory" | "programs">,
  parser: PythonParser,
): (shown: Program) => NamedData[] {
  const originals = new Map(programs.map((it) => [it.path, it]));
  return (shown) => findNamedData(directory, shown, originals.get(shown.path) ?? shown, parser);
}

function findNamedData(
  directory: string,
  shown: Program,
  original: Program,
  parser: PythonParser,
): NamedData[] {
  const given = original.files
    .filter(({ path, role, hidden }) => role === "support" && !hidden && isDataFile(path))
    .map(({ path }) => ({ source: path, path }));
  const statement = shown.blocks.filter((it) => !holdsProgram(it));
  const named = namesIn([shown.title, ...statement.map(textOf)]);
  if (named.length === 0) return given;

  const modules = original.files.filter(
    ({ path, role, hidden }) => role === "support" && !hidden && kindOf(path) === "python",
  );
  const uses = [original.code, original.starter ?? "", ...modules.map(({ text }) => text)].flatMap(
    (code) => fileUsesOf(parser.parse(code).module),
  );
  const pathsOf = (name: string, isRead: boolean): string[] =>
    uses
      .flatMap((it) => (it.isRead === isRead ? it.texts : []))
      .filter((it) => posix.basename(it) === posix.basename(name));
  // A program that is told which file to read reads those of the examples, unless it writes one too.
  const unnamed = uses.filter(({ texts }) => !texts.some(isDataFile));
  const isTold = unnamed.length > 0 && unnamed.every(({ isRead }) => isRead);
  const examples = namesIn(statement.filter(({ kind }) => kind === "code").map(textOf));

  const home = posix.dirname(splitSection(original.path).file);
  const found = named.flatMap((name): NamedData | [] => {
    const [read = isTold && examples.includes(name) ? name : undefined] = pathsOf(name, true);
    // What a solution writes and reads back is its answer.
    if (read === undefined || (pathsOf(name, false).length > 0 && shown.code === "")) return [];
    const path = posix.join(home, read);
    const beside = posix.join(posix.dirname(shown.statementPath), name);
    const source = [path, posix.join(home, name), beside].find((it) => findDataFile(directory, it));
    if (source === undefined || path.startsWith("../")) return [];
    return { source, path: read.includes("/") || !name.includes("/") ? path : source };
  });
  return [...given, ...found];
}

function namesIn(texts: readonly string[]): string[] {
  const names = texts.flatMap((text) => text.replaceAll("\\_", "_").match(FILE_NAME) ?? []);
  return [...new Set(names)].filter(isDataFile);
}
