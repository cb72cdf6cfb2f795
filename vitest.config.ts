import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // Several tests start the command line or a whole build.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
