import { defineConfig } from "@playwright/test";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// Workers inherit the variable, so that they share one build of the demo and runs share nothing.
if (!process.env.HERBARIUM_TEST_RUN) {
  const folder = mkdtempSync(join(tmpdir(), "herbarium-browser-"));
  process.env.HERBARIUM_TEST_RUN = folder;
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
}

export default defineConfig({
  testDir: "tests/browser",
  outputDir: `test-results/${process.env.HERBARIUM_TEST_RUN.slice(-6)}`,
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only on its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  // Some tests build a site or start a dev server.
  timeout: 180_000,
  expect: { timeout: 15_000 },
  workers: 1,
  reporter: "list",
});
