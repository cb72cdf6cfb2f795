import { findNoise } from "./cleaning/noise.ts";
import { prune } from "./cleaning/prune.ts";
import { removeHints } from "./cleaning/remove-hints.ts";
import { rewrite } from "./cleaning/rewrite.ts";
import type { Cleaned, Cleanup, MainGuard, Parsed } from "./types.ts";

/**
 * Removes the hints. A full cleaning also removes comments, blank lines, docstrings, the main
 * guard, injections into `sys.path`, and each `pass` that another statement follows.
 */
export function clean(parsed: Parsed, cleanup: Cleanup, guard: MainGuard = "skip"): Cleaned {
  if (cleanup === "none") return { ...removeHints(parsed), module: parsed.module };
  const edits = findNoise(parsed, guard === "read" || (guard === "auto" && isScript(parsed)));
  return { ...rewrite(parsed, edits), module: prune(parsed, edits) };
}

function isScript({ module }: Parsed): boolean {
  return !module.body.some(({ type }) => /^(AsyncFunction|Function|Class)Def$/.test(type));
}
