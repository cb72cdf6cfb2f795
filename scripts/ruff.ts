/**
 * Lints the project's Python, and checks its format, or mends it with `--write`. Files may be named.
 * Ruff comes from npm as WebAssembly, which has no command line.
 */
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { type Diagnostic, PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { parse } from "smol-toml";

const SOURCES = "{src,scripts}/**/*.py";

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});
const ruff = new Workspace(parse(readFileSync("ruff.toml", "utf8")), PositionEncoding.Utf16);

type Location = Diagnostic["start_location"];

/** The formatter leaves the order of imports to a fix of the linter. */
function withSortedImports(code: string): string {
  const unsorted = (ruff.check(code) as Diagnostic[]).find((it) => it.code === "I001");
  const [edit] = unsorted?.fix?.edits ?? [];
  if (!edit) return code;
  const offsetOf = ({ row, column }: Location): number =>
    code.split("\n", row - 1).reduce((sum, line) => sum + line.length + 1, column - 1);
  const [start, end] = [offsetOf(edit.location), offsetOf(edit.end_location)];
  return withSortedImports(code.slice(0, start) + (edit.content ?? "") + code.slice(end));
}

function faultsOf(file: string): string[] {
  const code = readFileSync(file, "utf8");
  const diagnostics = ruff.check(code) as Diagnostic[];
  const faults = diagnostics.map(
    ({ start_location: { row, column }, code: rule, message }) =>
      `${file}:${row}:${column}: ${rule} ${message}`,
  );
  if (diagnostics.some((it) => it.code === "invalid-syntax")) return faults;
  const formatted = ruff.format(withSortedImports(code));
  if (formatted === code) return values.write ? [] : faults;
  if (!values.write) return [...faults, `${file}: not formatted. Run \`npm run format\`.`];
  writeFileSync(file, formatted);
  return [];
}

for (const fault of (positionals.length > 0 ? positionals : globSync(SOURCES)).flatMap(faultsOf)) {
  console.error(fault);
  process.exitCode = 1;
}
