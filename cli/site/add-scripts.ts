import { readFileSync } from "node:fs";
import { z } from "zod";
import { writeAtomically } from "../../src/catalogue/write-atomically.ts";

export const SCRIPTS = { start: "herbarium dev", build: "herbarium build" };

const OBJECT = z.record(z.string(), z.unknown());

/**
 * Adds `start` and `build` to a `package.json` that lacks them, such as the one that `npm install`
 * writes. Gives the names that it added. A file that is no JSON object is left to npm to report.
 */
export function addScripts(file: string): string[] {
  let text: string;
  let manifest: Record<string, unknown>;
  let scripts: Record<string, unknown>;
  try {
    text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
    manifest = OBJECT.parse(JSON.parse(text));
    scripts = OBJECT.parse(manifest.scripts ?? {});
  } catch {
    return [];
  }
  const added = Object.entries(SCRIPTS).filter(([name]) => !(name in scripts));
  if (added.length === 0) return [];
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const json = JSON.stringify(
    { ...manifest, scripts: { ...scripts, ...Object.fromEntries(added) } },
    undefined,
    indent,
  );
  writeAtomically(file, `${json}\n`.replaceAll("\n", text.includes("\r\n") ? "\r\n" : "\n"));
  return added.map(([name]) => name);
}
