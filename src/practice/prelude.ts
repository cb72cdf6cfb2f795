/** A section builds on the code that stands before it in its document. */
import type { Program } from "../catalogue/types.ts";
import { splitSection } from "../model/file-kinds.ts";
import type { Module, Statement } from "../python/ast.ts";
import { namesBoundBy, namesReadBy } from "./checks/names.ts";

/** That code, block by block. */
export function preludeOf(
  { path, blocks }: Program,
  programs: ReadonlyMap<string, Program>,
): string[] {
  const { file, section } = splitSection(path);
  const document = section === undefined ? undefined : programs.get(file);
  const firstLine = blocks[0]?.line ?? 0;
  // Some tools save a whole notebook on one line.
  const [firstCell = 0] = blocks.flatMap((it) => (it.kind === "code" ? (it.cell ?? []) : []));
  return (document?.blocks ?? [])
    .filter((block) => block.kind === "code")
    .filter(({ line, cell = Infinity }) => line < firstLine || cell < firstCell)
    .map(({ lines }) => lines.flatMap(({ python }) => python ?? []).join("\n"))
    .filter((code) => code !== "");
}

/** A program, after the statements of its prelude that make the values that it reads. */
export function withItsSources(program: Module, prelude: readonly Statement[]): Module {
  const sources: Statement[] = [];
  const own = new Set(program.body);
  const wanted = new Set<string>();
  for (const statement of [...prelude, ...program.body].reverse()) {
    const bound = namesBoundBy(statement);
    if (!own.has(statement) && !bound.some((name) => wanted.has(name))) continue;
    for (const name of bound) wanted.delete(name);
    for (const name of namesReadBy(statement)) wanted.add(name);
    sources.unshift(statement);
  }
  return { ...program, body: sources };
}
