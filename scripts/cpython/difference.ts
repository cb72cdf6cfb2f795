import type { Parsed } from "../../src/python/types.ts";
import type { Verdict } from "./oracle.ts";

interface Difference {
  readonly about: "verdict" | "tree" | "error line" | "error kind";
  readonly line: number;
  readonly detail: string;
}

export function difference({ module, fault }: Parsed, expected: Verdict): Difference | undefined {
  const theirs = expected.fault;
  if (!fault && !theirs) return inTrees(module, expected.module, "", 1);
  const line = theirs?.line ?? fault?.line ?? 1;
  const detail = `${describe(fault)}; CPython: ${describe(theirs)}`;
  if (!fault || !theirs) return { about: "verdict", line, detail };
  if (fault.line !== line) return { about: "error line", line, detail };
  return fault.kind === theirs.kind ? undefined : { about: "error kind", line, detail };
}

function describe(fault: Verdict["fault"]): string {
  return fault ? `${fault.kind} at ${fault.line}, ${fault.message}` : "valid";
}

/** Only CPython's fields are compared: for example, it gives no lines to `arguments`. */
function inTrees(
  ours: unknown,
  theirs: unknown,
  path: string,
  line: number,
): Difference | undefined {
  if (ours === theirs) return undefined;
  // Named escapes are knowingly left as they are written.
  if (typeof ours === "string" && ours.includes("\\N{")) return undefined;
  if (!isObject(ours) || !isObject(theirs) || ours.length !== theirs.length) {
    return { about: "tree", line, detail: `${path}: ${brief(ours)}; CPython: ${brief(theirs)}` };
  }
  const here = typeof theirs.line === "number" ? theirs.line : line;
  for (const [key, value] of Object.entries(theirs)) {
    const step = typeof theirs.type === "string" ? `${theirs.type}.${key}` : path;
    const found = inTrees(ours[key], value, step, here);
    if (found) return found;
  }
  return undefined;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function brief(value: unknown): string {
  return JSON.stringify(value ?? null).slice(0, 100);
}
