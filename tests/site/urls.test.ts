import { expect, test } from "vitest";
import { createUrls } from "../../integrations/herbarium/site/urls.ts";

test.each([
  ["/", "", "ignore", "directory", "/", "/programs/a/"],
  ["/", "", "never", "directory", "/", "/programs/a"],
  ["/", "", "ignore", "file", "/", "/programs/a.html"],
  ["/c", "", "ignore", "directory", "/c/", "/c/programs/a/"],
  ["/c/d/", "", "always", "directory", "/c/d/", "/c/d/programs/a/"],
  ["/c", "", "never", "file", "/c", "/c/programs/a.html"],
  ["/c/", "ex", "ignore", "directory", "/c/ex/", "/c/ex/programs/a/"],
  ["/", "ex/py", "never", "preserve", "/ex/py.html", "/ex/py/programs/a.html"],
] as const)("base %j, prefix %j, %s, %s", (base, prefix, trailingSlash, format, home, program) => {
  const urls = createUrls({ base, prefix, trailingSlash, format });
  expect([urls.page(""), urls.program("a.py")]).toEqual([home, program]);
});

test("files take no slash and no extension, and first pages no number", () => {
  const urls = createUrls({
    base: "/c/",
    prefix: "",
    trailingSlash: "always",
    format: "directory",
  });
  expect(urls.source("w/a.ipynb")).toBe("/c/sources/w/a--ipynb.py");
  expect(urls.taxon("flow", 1)).toBe("/c/taxa/flow/");
  expect(urls.taxon("flow", 2)).toBe("/c/taxa/flow/page--2/");
});
