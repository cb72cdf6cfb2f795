import { defineConfig } from "@playwright/test";
import { availableParallelism } from "node:os";
import { findChromium } from "./tests/browser/support/chromium.ts";
import { openRunFolder } from "./tests/run-folder.ts";

export default defineConfig({
  projects: [
    { name: "browser", testDir: "tests/browser" },
    // These install from the registry, so `npm test` leaves them out.
    { name: "package", testDir: "tests/package" },
  ],
  outputDir: `test-results/${openRunFolder().slice(-6)}`,
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only on its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  // Some tests build a site or start a dev server.
  timeout: 180_000,
  expect: { timeout: 15_000 },
  // One more than the cores, since a test often waits for the network to fall idle.
  workers: Math.min(availableParallelism() + 1, 4),
  use: { launchOptions: { executablePath: await findChromium() } },
  reporter: "list",
});
