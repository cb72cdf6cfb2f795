/** Astro may put any sheets on one page, so two that mean different things by a class spoil each other. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { readTree, REPOSITORY } from "../browser/support/project.ts";

const FILES = [...readTree(join(REPOSITORY, "integrations/herbarium"))].filter(([path]) =>
  /^(features|ui)\//.test(path),
);

/** The classes of these folders are there for all to use and to adjust. */
const SHARED = ["ui/styles", "ui/frame", "ui/listing"];

const folderOf = (path: string) => path.split("/", 2).join("/");

/** By class, the folders in which a selector starts with that class and no other. */
function owners(followedBy: RegExp): Map<string, Set<string>> {
  const start = new RegExp(`^\\s*\\.(hb-[\\w-]+)(?=${followedBy.source})`, "gm");
  const found = new Map<string, Set<string>>();
  for (const [path, css] of FILES.filter(([path]) => /(?<!print)\.css$/.test(path))) {
    for (const [, name] of css.matchAll(start)) {
      found.set(name, (found.get(name) ?? new Set<string>()).add(folderOf(path)));
    }
  }
  return found;
}

test("a class has its rules in one folder", () => {
  const alone = [...owners(/,| \{/)];
  const leading = [...owners(/[ ,:[]/)].filter(([, it]) => !SHARED.some((name) => it.has(name)));
  expect(alone.length).toBeGreaterThan(50);
  expect([...alone, ...leading].filter(([, folders]) => folders.size > 1)).toEqual([]);
});

test("a feature's class stands in no other feature", () => {
  const own = [...owners(/[ ,:[]/)].filter(([, it]) =>
    [...it].every((folder) => folder.startsWith("features/")),
  );
  const strays = own.flatMap(([name, folders]) => {
    const use = new RegExp(`class(:list)?[=:] ?[^<>\\n]*(?<![\\w-])${name}(?![\\w-])`);
    return FILES.filter(([path]) => path.startsWith("features/") && !folders.has(folderOf(path)))
      .filter(([, text]) => use.test(text))
      .map(([path]) => `${name} in ${path}`);
  });
  expect(own.length).toBeGreaterThan(50);
  expect(strays).toEqual([]);
});
