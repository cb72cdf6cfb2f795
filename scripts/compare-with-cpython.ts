/** Usage: node scripts/compare-with-cpython.ts [--mutations N] [--seed N] PYTHON FOLDER… */
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { loadInstalledParser } from "../src/catalogue/wasm.ts";
import { clean } from "../src/python/clean.ts";
import { difference } from "./cpython/difference.ts";
import { mutationsOf } from "./cpython/mutations.ts";
import { startOracle } from "./cpython/oracle.ts";

type Case = readonly [name: string, source: string];

const { values, positionals } = parseArgs({
  options: { mutations: { type: "string" }, seed: { type: "string", default: "1" } },
  allowPositionals: true,
});
const [python = "python3", ...folders] = positionals;
const parser = await loadInstalledParser();

function readFolder(folder: string): Case[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".py") && !path.includes("site-packages"))
    .sort()
    .flatMap((path): Case[] => {
      const bytes = readFileSync(join(folder, path));
      return isUtf8(bytes) ? [[join(folder, path), new TextDecoder().decode(bytes)]] : [];
    });
}

/** Programs are cleaned first, or most slips would fall in comments and docstrings. */
function mutate(files: readonly Case[], numRuns: number): Case[] {
  const programs = files.flatMap(([, source]) => {
    const parsed = parser.parse(source);
    return parsed.fault ? [] : [`${clean(parsed, "full").source}\n`];
  });
  const mutants = fc.sample(mutationsOf(programs), { numRuns, seed: Number(values.seed) });
  return mutants.map((source, rank) => [`mutation ${rank}`, source]);
}

const files = folders.flatMap(readFolder);
const cases = values.mutations ? mutate(files, Number(values.mutations)) : files;
const counts = { valid: 0, invalid: 0, verdict: 0, tree: 0, "error line": 0, "error kind": 0 };
const oracle = startOracle(python);
for (const [name, source] of cases) {
  const expected = await oracle.ask(source);
  counts[expected.fault ? "invalid" : "valid"]++;
  const found = difference(parser.parse(source), expected);
  if (found === undefined) continue;
  counts[found.about]++;
  const excerpt = source.split("\n")[found.line - 1]?.trim().slice(0, 100);
  console.log(`${name}:${found.line}: ${found.about}: ${found.detail}\n    ${excerpt}`);
}
oracle.close();
const { valid, invalid, ...differences } = counts;
console.log(`${valid} valid and ${invalid} invalid sources. Differences:`, differences);
process.exitCode = counts.verdict + counts.tree > 0 ? 1 : 0;
