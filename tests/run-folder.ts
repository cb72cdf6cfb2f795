import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * The folder in which the processes of one run share built sites and compiled modules. It goes with
 * the run, unless `HERBARIUM_TEST_RUN` names one to keep.
 */
export function openRunFolder(): string {
  if (!process.env.HERBARIUM_TEST_RUN) {
    const folder = mkdtempSync(join(tmpdir(), "herbarium-tests-"));
    process.env.HERBARIUM_TEST_RUN = folder;
    process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  }
  const folder = process.env.HERBARIUM_TEST_RUN;
  mkdirSync(folder, { recursive: true });
  process.env.NODE_COMPILE_CACHE ??= join(folder, "compiled");
  return folder;
}
