import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pageSlug, programSlug, taxonSlug } from "../../integrations/herbarium/site/slug.ts";

const SAFE = /^[a-z0-9_-]{1,100}(\/[a-z0-9_-]{1,100})*$/;
const pieces = [
  "a",
  "A",
  "é",
  "e\u0301",
  "-",
  "--",
  ".",
  " ",
  "#",
  "%",
  "%20",
  "?",
  "[",
  "\\",
  "/",
];
const awkward = fc.constantFrom(
  ...pieces,
  "index",
  "page--2",
  "2",
  "md",
  ".py",
  ".md",
  ".PY",
  "数",
);
const names = fc.array(awkward, { minLength: 1, maxLength: 5 }).map((parts) => parts.join(""));

describe.each([
  ["programSlug", programSlug],
  ["taxonSlug", taxonSlug],
])("%s", (_, slug) => {
  test("gives distinct names distinct slugs, in an alphabet that every disk and server keeps", () => {
    const distinct = [...new Set(fc.sample(names, { numRuns: 20_000, seed: 1 }))];
    const slugs = distinct.map(slug);
    expect(new Set(slugs).size).toBe(distinct.length);
    expect(slugs.filter((it) => !SAFE.test(it))).toEqual([]);
  });

  test("bounds the length of any name", () => {
    const name = fc.string({ unit: "grapheme", maxLength: 400, size: "max" });
    fc.assert(
      fc.property(name, (it) => SAFE.test(slug(it))),
      { seed: 1 },
    );
  });
});

test("plain names stay as they are", () => {
  expect(programSlug("week-1/hello_world.py")).toBe("week-1/hello_world");
  expect(programSlug("week-1/hello.ipynb")).toBe("week-1/hello--ipynb");
  expect(taxonSlug("flow/loop/for")).toBe("flow/loop/for");
});

test("digests never change, since pages are bookmarked", () => {
  expect(programSlug("Été 2026.py")).toMatchInlineSnapshot(`"ete-2026--q0z3881g"`);
  expect(taxonSlug("flow/exception/raise/ValueError")).toMatchInlineSnapshot(
    `"flow/exception/raise/valueerror--wxumynvw"`,
  );
});

test("no name takes the place of a page number, a folder's index or a Windows device", () => {
  expect(taxonSlug(`flow/${pageSlug(2)}`)).not.toBe(`flow/${pageSlug(2)}`);
  expect(programSlug("index.py")).toMatch(/^index--\w{8}$/);
  expect(programSlug("aux/con.py")).toMatch(/^aux--\w{8}\/con--\w{8}$/);
});
