import type { Page } from "@playwright/test";
import {
  expect,
  INJECTED,
  MARKUP,
  MARKUP_FILE,
  MARKUP_HINT,
  test,
} from "./support/awkward-site.ts";
import { crawl } from "./support/crawl.ts";
import type { ServedSite } from "./support/fixtures.ts";
import { pagesOf } from "./support/kinds.ts";
import { readTree } from "./support/project.ts";

async function expectSoundLinks(page: Page, site: ServedSite) {
  const { faults, pages } = await crawl(page, site.urls.page(""));
  expect(faults).toEqual([]);
  const built = [...pagesOf(site).keys()].filter((url) => !url.endsWith("404.html"));
  expect(pages.sort()).toEqual(built.sort());

  const sitemap = readTree(site.dist, ".xml").get("sitemap.xml")!;
  const listed = sitemap
    .replaceAll("https://school.example", site.origin)
    .match(/(?<=<loc>)[^<]+/g);
  expect(listed).toEqual(expect.arrayContaining(built));
}

test("the demo has no dead link, and no page that nothing leads to", ({ page, demo }) =>
  expectSoundLinks(page, demo));

test("nor has a site of awkward names", ({ page, awkward }) => expectSoundLinks(page, awkward));

test("a missing page is the 404 page, whose links hold at any depth", async ({ page, awkward }) => {
  const response = await page.goto(awkward.urls.page("programs/no/such/page"));
  expect(response!.status()).toBe(404);
  await page.getByRole("link", { name: "Retour à l’accueil" }).click();
  await expect(page).toHaveURL(awkward.urls.page(""));
});

test("no page takes a teacher's text for markup", async ({ page, awkward }) => {
  const injected = await page.evaluate(
    ([pages, selector]) =>
      pages
        .filter(([, html]) =>
          new DOMParser().parseFromString(html, "text/html").querySelector(selector),
        )
        .map(([url]) => url),
    [[...pagesOf(awkward)], INJECTED] as const,
  );
  expect(injected).toEqual([]);
});

test("markup in a name, a statement, a source or a hint is shown", async ({ page, awkward }) => {
  await page.goto(awkward.urls.program(MARKUP_FILE));
  await expect(page.locator(".hb-facts")).toContainText(MARKUP_FILE);
  await expect(page.locator(".hb-prose")).toContainText(MARKUP);
  await expect(page.locator(".hb-listing")).toContainText(`# ${MARKUP}`);
  await page.goto(awkward.urls.taxon(`meta/topic/${MARKUP_HINT}`));
  await expect(page.getByRole("main")).toContainText(MARKUP_HINT);
});

test("no file has what is held back, nor a path of this machine", ({ awkward }) => {
  const project = awkward.dist.split(/[\\/]/).at(-2)!;
  const leaks = [...readTree(awkward.dist)].filter(
    ([, text]) => /hush/i.test(text) || text.includes(project),
  );
  expect(leaks.map(([path]) => path)).toEqual([]);
});
