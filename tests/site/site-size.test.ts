import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { countQuotes, pagesOf } from "../../integrations/herbarium/features/taxonomy/pages.ts";
import { warnIfTooLarge } from "../../integrations/herbarium/hooks/site-size.ts";
import type { Program } from "../../src/catalogue/types.ts";

/** The files are sparse, so they take no room on the disk. */
function warningsFor(megabytes: readonly number[]): string[] {
  const folder = mkdtempSync(join(tmpdir(), "herbarium-size-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  megabytes.forEach((size, rank) => {
    mkdirSync(join(folder, `${rank}`));
    writeFileSync(join(folder, `${rank}/data`), "");
    truncateSync(join(folder, `${rank}/data`), size * 1e6);
  });
  const warnings: string[] = [];
  warnIfTooLarge(pathToFileURL(`${folder}/`), { warn: (text) => warnings.push(text) });
  return warnings;
}

test("a build warns before the site passes the limit of GitHub Pages, and after", () => {
  expect(warningsFor([400, 390])).toEqual([]);
  expect(warningsFor([400, 450]).join()).toContain("850 MB, close to the 1 GB");
  expect(warningsFor([600, 600]).join()).toContain("1200 MB, more than the 1 GB");
});

const collectionOf = (length: number) => ({
  programs: Array.from({ length }, (_, rank) => ({ path: `${rank}.py` }) as Program),
});

test("the pages of a taxon hold each of its programs once, and at most 2,000 each", () => {
  const taxon = collectionOf(4321);
  const pages = pagesOf(taxon).map(({ items }) => items.flatMap((batch) => batch.items));
  expect(pages.map(({ length }) => length)).toEqual([2000, 2000, 321]);
  expect(pages.flat()).toEqual(taxon.programs);
});

test("the larger a collection, the fewer programs a taxon quotes, down to ten", () => {
  expect([120, 500, 20_000].map((size) => countQuotes(collectionOf(size)))).toEqual([100, 24, 10]);
});
