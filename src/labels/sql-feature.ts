import type { SqlValue, Statement } from "sql.js";
import { HerbariumError, messageOf } from "../model/problem.ts";
import type { ProgramInHand, Stage } from "./program.ts";
import { inputsOf } from "./query-inputs.ts";
import { pathOf, type NodeContext, type NodeContexts } from "./node-contexts.ts";
import type { LabelTables } from "./table.ts";
import type { QueryFeature } from "./types.ts";

const SHAPE = "A feature is one SELECT of four columns: prefix, suffix, span, and node or path.";

/** Compiles a query on `t` into the stage that derives its labels. */
export function compileSqlFeature(feature: QueryFeature, tables: LabelTables): Stage {
  const inputs = inputsOf(feature.query);
  for (const table of inputs.tables) tables.declare(table);
  // A teacher's mistake must show at once. A built-in query may never be needed.
  let statement = tables.isBuiltIn ? undefined : prepare(feature, tables);
  const required = inputs.required.map((table) => table.slice("t_".length));

  return (program) => {
    if (!required.every((prefix) => program.store.byPrefix.has(prefix))) return;
    statement ??= prepare(feature, tables);
    for (const table of inputs.tables) tables.fill(table, program.store);
    for (const row of distinctRows(statement, feature)) addRow(row, feature, program);
  };
}

function prepare(feature: QueryFeature, tables: LabelTables): Statement {
  // As a subquery, the text can do nothing but read.
  const query = `SELECT * FROM (\n${feature.query.replace(/;\s*(--.*\s*)*$/, "")}\n)`;
  let statement: Statement;
  try {
    statement = tables.prepare(query);
  } catch (error) {
    throw faulty(feature, `is refused: ${messageOf(error)}`);
  }
  const columns = statement.getColumnNames().length;
  if (columns !== 4) throw faulty(feature, `selects ${columns} columns`);
  return statement;
}

function distinctRows(statement: Statement, feature: QueryFeature): Iterable<SqlValue[]> {
  const rows = new Map<string, SqlValue[]>();
  try {
    while (statement.step()) {
      const row = statement.get();
      rows.set(row.join("\n"), row);
    }
  } catch (error) {
    throw faulty(feature, `failed: ${messageOf(error)}`);
  } finally {
    statement.reset();
  }
  return rows.values();
}

function addRow(row: SqlValue[], feature: QueryFeature, program: ProgramInHand): void {
  const [prefix, suffix, span, place] = row;
  // An aggregate over no rows gives one row of nulls.
  if (span === null) return;
  const [start = NaN, end = start] = String(span).split("-").map(Number);
  if (!isSpan(start, end, program.lines.count)) {
    throw faulty(feature, `gave "${String(span)}" as a span`);
  }
  const context = findContext(place, program.contexts);
  program.store.add(String(prefix), String(suffix ?? "") || undefined, start, end, context);
}

function isSpan(start: number, end: number, lineCount: number): boolean {
  const isWhole = Number.isInteger(start) && Number.isInteger(end);
  return isWhole && 1 <= start && start <= end && end <= lineCount;
}

/** The context that a rank or a path names, or else the whole program. */
function findContext(place: SqlValue | undefined, { root, list }: NodeContexts): NodeContext {
  if (typeof place !== "string") return list[Number(place)] ?? root;
  let found = root;
  let next = list[1];
  while (next && next.rank <= found.lastRank) {
    const isOnTheWay = place.startsWith(pathOf(next));
    if (isOnTheWay) found = next;
    next = list[(isOnTheWay ? next.rank : next.lastRank) + 1];
  }
  return found;
}

function faulty({ file, line, prefixes }: QueryFeature, cause: string): HerbariumError {
  const message = `the query of "${prefixes.join("|")}" ${cause}`;
  return new HerbariumError({ file, line, message, hint: SHAPE });
}
