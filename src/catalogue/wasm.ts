/** Loads the two WebAssembly libraries under Node. A browser passes URLs instead. */
import { createRequire } from "node:module";
import type { InitSqlJsStatic, SqlJsStatic } from "sql.js";
import { loadParser } from "../python/parser.ts";
import type { PythonParser } from "../python/types.ts";
import { affordableTokens } from "./memory.ts";

const require = createRequire(import.meta.url);

export function loadInstalledParser(): Promise<PythonParser> {
  const grammar = require.resolve("../python/grammar/python.generated.wasm");
  return loadParser({ grammar }, affordableTokens());
}

export function loadInstalledSql(): Promise<SqlJsStatic> {
  return (require("sql.js") as InitSqlJsStatic)();
}
