import type { Database, SqlJsStatic, SqlValue, Statement } from "sql.js";
import { compilePattern } from "../patterns/compile.ts";
import { pathOf } from "./node-contexts.ts";
import type { LabelStore, Row } from "./store.ts";

const COLUMNS = `
  node INT, rowid INT, node_end INT, parent INT, span_start INT, span_end INT, name_suffix TEXT,
  span TEXT AS (iif(span_start = span_end, span_start, span_start || '-' || span_end)),`;

const TEACHER_COLUMNS = `${COLUMNS}
  name_prefix TEXT, path TEXT,
  name TEXT AS (name_prefix || iif(name_suffix = '', '', ':' || name_suffix)),`;

const BRIEF = ["node", "rowid", "node_end", "parent", "span_start", "span_end", "name_suffix"];
const FULL = [...BRIEF, "name_prefix", "path"];

/**
 * The table `t` and its `t_PREFIX` subtables, for one program at a time. A table is filled only
 * when a query is about to read it.
 */
export class LabelTables {
  readonly #database: Database;
  readonly isBuiltIn: boolean;
  readonly #inserts = new Map<string, () => Statement>();
  /** How many rows of each prefix each table holds. */
  readonly #filled = new Map<string, number>();
  readonly #begin: Statement;
  readonly #rollback: Statement;
  #rowid = 0;

  /**
   * Built-in queries join by ranges of nodes, so they do better without the names, the paths and the
   * automatic indexes that a teacher's queries may need.
   */
  constructor(sql: SqlJsStatic, author: "built-in" | "teacher") {
    this.#database = new sql.Database();
    this.isBuiltIn = author === "built-in";
    if (this.isBuiltIn) this.#database.run("PRAGMA automatic_index = OFF");
    // The main schema lives in an emulated file, which is far slower than temporary tables.
    this.#database.run("PRAGMA temp_store = MEMORY");
    this.#database.create_function("regexp", createRegexpFunction());
    this.#begin = this.#database.prepare("BEGIN");
    this.#rollback = this.#database.prepare("ROLLBACK");
  }

  /** Creates a table, unless it exists. Its name is `t` or `t_` and word characters. */
  declare(table: string): void {
    if (this.#inserts.has(table)) return;
    // Rows are stored in the order of the tree, so that a nesting test is a range scan.
    const schema = `${this.isBuiltIn ? COLUMNS : TEACHER_COLUMNS} PRIMARY KEY (node, rowid)`;
    this.#database.run(`CREATE TEMP TABLE ${table} (${schema}) WITHOUT ROWID`);
    const columns = this.isBuiltIn ? BRIEF : FULL;
    const slots = columns.map(() => "?").join();
    const insert = `INSERT INTO ${table} (${columns.join()}) VALUES (${slots})`;
    let statement: Statement | undefined;
    this.#inserts.set(table, () => (statement ??= this.#database.prepare(insert)));
  }

  prepare(query: string): Statement {
    return this.#database.prepare(query);
  }

  /** Runs the queries of one program, then empties the tables. */
  session(task: () => void): void {
    this.#begin.run();
    try {
      task();
    } finally {
      this.#rollback.run();
      this.#filled.clear();
      this.#rowid = 0;
    }
  }

  /** Brings a table up to date with the store. */
  fill(table: string, { byPrefix }: LabelStore): void {
    for (const prefix of table === "t" ? byPrefix.keys() : [table.slice(2)]) {
      const key = table === "t" ? `:${prefix}` : table;
      const rows = byPrefix.get(prefix) ?? [];
      const filled = this.#filled.get(key) ?? 0;
      if (filled === rows.length) continue;
      const insert = this.#inserts.get(table)?.();
      for (const row of rows.slice(filled)) insert?.run(this.#valuesOf(row, prefix));
      this.#filled.set(key, rows.length);
    }
  }

  #valuesOf({ node, lastNode, context, start, end, suffix }: Row, prefix: string): SqlValue[] {
    const parent = context.parent?.rank ?? -1;
    const values = [node, ++this.#rowid, lastNode, parent, start, end, suffix ?? ""];
    return this.isBuiltIn ? values : [...values, prefix, pathOf(context)];
  }
}

/** `text REGEXP pattern` holds when the pattern matches from the start of the text. */
function createRegexpFunction(): (pattern: SqlValue, text: SqlValue) => boolean {
  const compiled = new Map<string, RegExp>();
  return (pattern, text) => {
    const source = String(pattern);
    const regexp = compiled.get(source) ?? compilePattern(source, "anywhere");
    compiled.set(source, regexp);
    return text !== null && regexp.test(String(text));
  };
}
