import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { openRunFolder } from "./tests/run-folder.ts";

openRunFolder();

/** The tests that run Astro. All others are unit tests. */
const BUILDS = ["tests/**/*{build,host-site,unpublished}.test.ts"];

export default defineConfig({
  test: {
    // The files of a worker share its modules, so the engine loads once.
    isolate: false,
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: "unit", include: ["tests/**/*.test.ts"], exclude: BUILDS } },
      { extends: true, test: { name: "builds", include: BUILDS } },
    ],
  },
});
