/** Reads a SQLite database of Herbarium or Paroxython as `recommend` needs it. */
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { posix } from "node:path";
import type { Database } from "sql.js";
import { transitiveImports } from "../../src/catalogue/imports/graph.ts";
import { loadInstalledSql } from "../../src/catalogue/wasm.ts";
import { groupBy } from "../../src/model/group-by.ts";
import { HerbariumError, messageOf } from "../../src/model/problem.ts";
import { compareNames, type Span } from "../../src/model/tags.ts";
import type { TaggedProgram } from "../../src/pipeline/types.ts";

const SIGNATURE = "SQLite format 3\0";

type Program = TaggedProgram & { readonly source: string };

export function isSqlite(file: string): boolean {
  const start = Buffer.alloc(SIGNATURE.length);
  try {
    const descriptor = openSync(file, "r");
    try {
      readSync(descriptor, start, { position: 0 });
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // The reader of JSON tells why.
  }
  return start.toString() === SIGNATURE;
}

/** Sorted by path. Throws a `HerbariumError` if the file is damaged, or has other tables. */
export async function readSqlite(file: string): Promise<Program[]> {
  const sql = await loadInstalledSql();
  let database: Database | undefined;
  try {
    database = new sql.Database(readFileSync(file));
    return programsOf(database);
  } catch (error) {
    const message = `this is no usable tag database: ${messageOf(error)}`;
    throw new HerbariumError({
      file,
      message,
      hint: "Make it again with: herbarium collect DIRECTORY",
    });
  } finally {
    database?.close();
  }
}

function programsOf(database: Database): Program[] {
  const rows = (query: string): string[][] =>
    database.exec(query)[0]?.values.map((row) => row.map(String)) ?? [];
  const byProgram = (query: string): Map<string, string[][]> =>
    groupBy(rows(query), ([path = ""]) => path);
  const sources = new Map(
    rows("SELECT program, source FROM program").map(([path = "", text = ""]) => [path, text]),
  );
  const taxa = byProgram("SELECT program, taxon, span_start, span_end FROM taxon ORDER BY rowid");
  const imports = byProgram(
    "SELECT program, label_suffix FROM label WHERE label_prefix = 'import_internally'",
  );

  const paths = [...sources.keys()].sort();
  const importedBy = (path: string): string[] =>
    (imports.get(path) ?? [])
      .flatMap(([, name = ""]) => filesOf(name, path))
      .filter((it) => sources.has(it));
  const importations = transitiveImports(new Map(paths.map((path) => [path, importedBy(path)])));
  return paths.map((path) => {
    // The path and a blank line come first, then each line after its number.
    const lines = (sources.get(path) ?? "").slice(path.length + 2).split("\n");
    const source = lines
      .map((line, rank) => line.slice(Math.max(4, String(rank + 1).length)))
      .join("\n");
    const spans = Array.from(
      groupBy(taxa.get(path) ?? [], ([, taxon = ""]) => taxon),
      ([taxon, found]) =>
        [taxon, found.map(([, , start, end]): Span => [Number(start), Number(end)])] as const,
    );
    return {
      path,
      source,
      sloc: lines.length,
      taxa: new Map(spans.sort(([a], [b]) => compareNames(a, b))),
      importations: importations.get(path) ?? [],
    };
  });
}

/** The database has no table of imports, but a label tells them: `kit:saw` may run `kit/saw.py`. */
function filesOf(imported: string, importer: string): string[] {
  // `from . import saw` names no module.
  const whole = imported.startsWith(":") ? posix.join(importer, "..", imported.slice(1)) : imported;
  const names = whole.split(/[/:]/);
  const modules = names.map((_, rank) => names.slice(0, rank + 1).join("/"));
  return modules.flatMap((module) => [`${module}.py`, `${module}/__init__.py`]);
}
