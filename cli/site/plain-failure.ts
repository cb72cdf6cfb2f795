import { HerbariumError, type Problem } from "../../src/model/problem.ts";

/** Finds the teacher's mistake, if there is one, under what Astro and its bundler wrap it in. */
export function throwPlainly(error: unknown): never {
  const [problem] = layersOf(error).flatMap((layer) => problemOf(layer) ?? []);
  throw problem ? new HerbariumError(problem) : error;
}

function layersOf(error: unknown): Error[] {
  if (!(error instanceof Error)) return [];
  const gathered: unknown[] = "errors" in error && Array.isArray(error.errors) ? error.errors : [];
  return [error, ...[error.cause, ...gathered].flatMap(layersOf)];
}

function problemOf(error: Error): Problem | undefined {
  // Routes have their own copy of HerbariumError, so `instanceof` would not know it.
  if ("problem" in error) return error.problem as Problem;
  if (!("id" in error) || typeof error.id !== "string" || !error.id.endsWith(".css")) return;
  const [message = ""] = error.message.replaceAll(/\[[\w:]+\] /g, "").split("\n");
  return { file: error.id, message, hint: "Mend this style sheet, and the paths that it names." };
}
