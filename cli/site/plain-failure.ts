import { HerbariumError, type Problem } from "../../src/model/problem.ts";

/** As Node words it, and as the bundler does on each system. */
const FULL_DISK = /no space left|not enough space on the disk|quota exceeded|os error (28|112)\b/i;

/** Finds the cause that a teacher can mend, if any, under what Astro and its bundler wrap it in. */
export function throwPlainly(error: unknown, workspacePlace: string): never {
  const layers = layersOf(error);
  if (layers.some(({ message }) => FULL_DISK.test(message))) {
    throw new HerbariumError({
      file: workspacePlace,
      message: "the disk of this temporary folder is full",
      hint: "Free some space, or set the variable TMPDIR (TEMP on Windows) to another folder.",
    });
  }
  const [problem] = layers.flatMap((layer) => problemOf(layer) ?? []);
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
