import { afterEach, expect, test, vi } from "vitest";
import { openBrowser } from "../../../cli/site/open-browser.ts";

afterEach(() => vi.unstubAllEnvs());

test.skipIf(process.platform !== "linux").each([
  ["no-such-browser", false],
  ["false", false],
  ["true", true],
  ["none", true],
])("whether the browser %s starts is told, and never thrown", async (browser, starts) => {
  vi.stubEnv("BROWSER", browser);
  expect(await openBrowser("http://localhost:4321/")).toBe(starts);
});
