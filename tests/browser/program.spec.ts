import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { expect, test, type ServedSite } from "./support/fixtures.ts";

const COUNT = `"""Countdown

Count from $n^2$ down. ![A dot](dot.svg) Then see [the helper](tools.py).
"""
from tools import shout

# A comment, which cleaning drops.
n = 3
while n > 0:
    shout(n)

    n -= 1
`;
/** What its listing shows. */
const COUNT_CODE = COUNT.slice(COUNT.indexOf("from tools"));
const STORY = '"""Story\n\nOnce upon a time.\n\nThe end.\n"""\nx = 1\ny = 2\n';
const MARKUP = "<img src=x onerror=alert(1)>";
const AWKWARD = [
  "a b#c?.py",
  "100%.py",
  "[x].py",
  "back\\slash.py",
  "index.py",
  "page--2.py",
  "page/2.py",
];
const TWINS = ["Twin.py", "twin.py", "twin.PY", "été.py", "e\u0301te\u0301.py"];

const content = {
  "count.py": COUNT,
  "tools.py": '"""Shouting"""\ndef shout(x):\n    print(x)\n',
  "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  "story.py": STORY,
  "old.py": '"""Old style"""\nx = 1\nprint "x"\n',
  [`${MARKUP}.py`]: `"""${MARKUP}\n\n${MARKUP}"""\nx = "</pre>${MARKUP}"  # herbarium: meta/topic/<b>x</b>\n`,
  ...Object.fromEntries([...AWKWARD, ...TWINS].map((path, index) => [path, `print(${index})\n`])),
};

let site: ServedSite;
test.beforeAll(async ({ buildSite }) => {
  site = await buildSite({ content });
});

const litLines = (page: Page) => page.locator(".hb-listing [data-lit]");
const expectLit = (page: Page, lines: number[]) =>
  expect
    .poll(() => litLines(page).evaluateAll((all) => all.map(({ id }) => Number(id.slice(1)))))
    .toEqual(lines);
const unfoldConcepts = (page: Page) => page.locator(".hb-concepts summary").click();
const conceptRow = (page: Page, taxon: string) =>
  page.locator(".hb-concepts li", { has: page.locator(`[href$="/taxa/${taxon}/"]`) });

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page has the statement, the code as written, its concepts and its imports", async ({
    page,
  }) => {
    await page.goto(site.urls.program("count.py"));
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Countdown");
    await expect(page.locator(".hb-prose msup")).toBeVisible();
    await expect(page.getByAltText("A dot")).toHaveJSProperty("naturalWidth", 9);
    expect(await page.locator(".hb-listing").textContent()).toBe(COUNT_CODE);
    await expect(conceptRow(page, "flow/loop/while")).toContainText("9–12");
    await expect(page.getByRole("button", { name: "Copy" })).toBeHidden();
    await page.getByRole("link", { name: "the helper" }).click();
    await expect(page.locator("section", { hasText: "Imported by" })).toContainText("Countdown");
  });
});

test("pointing at a concept lights its lines, and pointing at a line its concepts", async ({
  page,
}) => {
  await page.goto(site.urls.program("count.py"));
  await unfoldConcepts(page);
  await conceptRow(page, "flow/loop/while").hover();
  await expectLit(page, [9, 10, 11, 12]);
  await page.locator("#L9").hover();
  await expect(conceptRow(page, "condition/inequality")).toHaveAttribute("data-lit");
  await page.locator("#L10").hover();
  await expect(conceptRow(page, "condition/inequality")).not.toHaveAttribute("data-lit");
  await page.getByRole("heading", { level: 1 }).hover();
  await expectLit(page, []);
});

test("the keyboard does the same, with one tab stop for all lines", async ({ page }) => {
  await page.goto(site.urls.program("count.py"));
  await page.getByRole("link", { name: "Download" }).focus();
  for (const key of ["Tab", "End", "ArrowUp", "ArrowUp", "ArrowUp"]) await page.keyboard.press(key);
  await expectLit(page, [9]);
  await expect(page.locator(".hb-inspector")).toContainText("Line 9");
  await page.keyboard.press("Escape");
  await expectLit(page, []);
  await page
    .locator(".hb-key-concept")
    .getByRole("link", { name: "While loop", exact: true })
    .focus();
  await expectLit(page, [9, 10, 11, 12]);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 667 } });

  test("the navigation is behind a button", async ({ page }) => {
    await page.goto(site.urls.program("count.py"));
    const concepts = page.locator("header").getByRole("link", { name: "Concepts" });
    await expect(concepts).toBeHidden();
    await page.getByRole("button", { name: "Menu" }).tap();
    await concepts.tap();
    await expect(page).toHaveURL(site.urls.page("taxonomy"));
  });

  test("a tap on line numbers shows the lines, and a tap on a line names its concepts", async ({
    page,
  }) => {
    await page.goto(site.urls.program("count.py"));
    await page.locator(".hb-key-concept").getByText("9–12").tap();
    await expectLit(page, [9, 10, 11, 12]);
    await expect(page.locator("#L9")).toBeInViewport();
    await page.locator("#L9").tap();
    await page.locator('.hb-inspector a[href$="/condition/inequality/"]').tap();
    await expect(page).toHaveURL(site.urls.taxon("condition/inequality"));
  });
});

test("the page leads with the key concepts, and folds the others", async ({ page }) => {
  await page.goto(site.urls.program("count.py"));
  await expect(page.locator(".hb-key-concept", { hasText: "While loop" })).toBeInViewport();
  await expect(conceptRow(page, "condition/inequality")).toBeHidden();
  await unfoldConcepts(page);
  await expect(conceptRow(page, "condition/inequality")).toBeVisible();
});

test("the listing leaves out the docstring, and its lines keep their numbers", async ({ page }) => {
  await page.goto(`${site.urls.program("story.py")}#L8`);
  expect(await page.locator(".hb-listing").textContent()).toBe("x = 1\ny = 2\n");
  await expect(litLines(page)).toHaveText("y = 2");
});

test("a chosen concept leads to each of its places", async ({ page }) => {
  await page.goto(site.urls.program("story.py"));
  await unfoldConcepts(page);
  await conceptRow(page, "var/assignment/explicit/single").getByText("7, 8").click();
  await page.locator(".hb-inspector").getByRole("link", { name: "8" }).click();
  await expect(page).toHaveURL(/#L8$/);
  await expectLit(page, [7, 8]);
});

test("an address with a line lights it", async ({ page }) => {
  await page.goto(`${site.urls.program("count.py")}#L10`);
  await expectLit(page, [10]);
});

test("copy gives the listing, and download the file as written", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(site.urls.program("count.py"));
  await page.getByRole("button", { name: "Copy" }).click();
  await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(COUNT_CODE);

  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download" }).click();
  const download = await started;
  expect(download.suggestedFilename()).toBe("count.py");
  expect(readFileSync(await download.path(), "utf8")).toBe(COUNT);
});

test("an invalid program says why, and is not offered as a start", async ({ page }) => {
  await page.goto(site.urls.program("old.py"));
  await expect(page.locator(".hb-danger")).toContainText(/not valid Python\s*Line 3: .*Python 2/);
  await expect(page.locator("#L3")).toHaveAttribute("data-fault");
  await page.goto(site.urls.page(""));
  await expect(page.locator(".hb-programs li").first()).toBeVisible();
  await expect(page.getByText("Old style")).toHaveCount(0);
});

test("markup in names, statements, code and hints stays text", async ({ page }) => {
  await page.goto(site.urls.program(`${MARKUP}.py`));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(MARKUP);
  await expect(page.locator(".hb-prose")).toHaveText(MARKUP);
  await page.locator("#L4").click();
  await expect(page.locator("main img, main b")).toHaveCount(0);
  const others = [
    site.urls.catalogue(),
    site.urls.taxon("type/sequence/string"),
    site.urls.page("taxonomy"),
  ];
  for (const url of others) {
    await page.goto(url);
    await expect(page.locator("main")).toContainText(/<img|<b>/);
    await expect(page.locator("main img, main b")).toHaveCount(0);
  }
});

test("every awkward name has a page and a download of its own", async ({ page, request }) => {
  for (const [index, path] of [...AWKWARD, ...TWINS].entries()) {
    await page.goto(site.urls.program(path));
    await expect(page.locator(".hb-listing")).toHaveText(`print(${index})`);
    expect(await (await request.get(site.urls.source(path))).text()).toBe(`print(${index})\n`);
  }
});

test("a wrong address gets the 404 page, styled, with a way back", async ({ page }) => {
  const response = await page.goto(site.urls.page("no/such/page"));
  expect(response!.status()).toBe(404);
  await expect(page.locator(".hb-header")).toHaveCSS("display", "flex");
  await page.getByRole("link", { name: "Back to the home page" }).click();
  await expect(page).toHaveURL(site.urls.page(""));
});

test("the chosen theme lasts from page to page", async ({ page }) => {
  await page.goto(site.urls.page(""));
  await page.getByRole("button", { name: "Dark theme" }).click();
  await page.goto(site.urls.catalogue());
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(page.getByRole("button", { name: "Dark theme", pressed: true })).toBeVisible();
});

test("folded solutions show no code until asked", async ({ page, buildSite }) => {
  const folded = await buildSite({
    content: { "count.py": "while n:\n    n -= 1\n" },
    options: { foldSolutions: true },
  });
  for (const url of [folded.urls.taxon("flow/loop/while"), folded.urls.program("count.py")]) {
    await page.goto(url);
    await expect(page.locator("details pre")).toBeHidden();
    await page.getByText("Show the code").click();
    await expect(page.locator("details pre")).toContainText("n -= 1");
    await expect(page.locator("details pre")).toBeVisible();
  }
  await page.goto(folded.urls.page(""));
  await page.goto(`${folded.urls.program("count.py")}#L2`);
  await expect(page.locator("#L2")).toBeInViewport();
});
