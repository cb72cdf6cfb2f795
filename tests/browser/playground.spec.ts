import type { Page } from "@playwright/test";
import { expect, MARKUP, test } from "./support/awkward-site.ts";
import { visit } from "./support/kinds.ts";
import { readTree } from "./support/project.ts";

const rows = (page: Page) =>
  page.$$eval(".hb-concepts li", (all) =>
    all.map((row) => Array.from(row.children, (it) => [it.getAttribute("href"), it.textContent])),
  );
const litLines = (page: Page) =>
  page.locator(".cm-line[data-lit]").evaluateAll((all) => all.map(({ dataset }) => dataset.lit));
const lines = (page: Page) => page.locator(".cm-line");
const concept = (page: Page, taxon: string) => page.locator(`.hb-concepts a[title="${taxon}"]`);

async function paste(page: Page, code: string) {
  await page.getByRole("textbox").fill(code);
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0, { timeout: 60_000 });
}

test("a program of the demo gets the concepts of its own page", async ({ page, context, demo }) => {
  // Imports within the collection and front matter are more than the code alone can tell.
  const sources = [...readTree(demo.dist, ".py")].filter(
    ([path, code]) =>
      path.startsWith("sources/") && /^"""/.test(code) && !/^(from|import) /m.test(code),
  );
  expect(sources.length).toBeGreaterThan(30);
  const published = await context.newPage();
  await visit(page, demo.urls.page("playground"));
  for (const [path, code] of sources.filter((_, index) => index % 5 === 0)) {
    await published.goto(demo.urls.page(path.replace(/^sources(.*)\.py$/, "programs$1")));
    await paste(page, code);
    expect(await rows(page), path).toEqual(await rows(published));
  }
});

test("a concept lights its lines, and the caret's line shows its concepts", async ({
  page,
  demo,
}) => {
  await visit(page, demo.urls.page("playground"));
  await paste(page, "# Count down.\nn = 3\n\nwhile n:\n    n -= 1\n");
  await concept(page, "flow/loop/while").hover();
  expect(await litLines(page)).toEqual(["4", "5"]);

  await lines(page).nth(1).click();
  await expect.poll(() => litLines(page)).toEqual(["2"]);
  await expect(page.locator(".hb-inspector")).toContainText("integer value");
  await expect(page.locator(".hb-inspector")).not.toContainText("while");

  await concept(page, "flow/loop/while").locator("+ a").click();
  await page.keyboard.type(" # here");
  await expect(lines(page).nth(3)).toHaveText("while n: # here");
});

test("a click lands on the letter that is shown there, even after tabs", async ({ page, demo }) => {
  await visit(page, demo.urls.page("playground"));
  await paste(page, "if x:\n\tif y:\n\t\tz = 1\n");
  const { x, y, height } = (await lines(page).nth(2).getByText("1").boundingBox())!;
  await page.mouse.click(x + 1, y + height / 2);
  await page.keyboard.type("2");
  await expect(lines(page).nth(2)).toHaveText("z = 21");
});

test("a fault shows on its line until it is mended", async ({ page, demo }) => {
  await visit(page, demo.urls.page("playground"));
  await page.getByRole("button", { name: "Empty" }).click();
  await page.keyboard.type("x = 1\nif x");
  await expect(page.locator(".hb-danger")).toContainText("Line 2:");
  await expect(page.locator("[data-fault]")).toHaveAttribute("data-fault", "2");

  await page.keyboard.type(":\nx = 2");
  expect(await lines(page).allTextContents()).toEqual(["x = 1", "if x:", "    x = 2"]);
  await expect(concept(page, "flow/conditional/no_else")).toBeVisible();
  await expect(page.locator(".hb-danger, [data-fault]")).toHaveCount(0);
});

test("the program outlasts a visit to a concept", async ({ page, demo }) => {
  await visit(page, demo.urls.page("playground"));
  await paste(page, "while x:\n    x -= 1\n");
  await concept(page, "flow/loop/while").click();
  await expect(page).toHaveURL(demo.urls.taxon("flow/loop/while"));
  await page.goBack();
  await expect(lines(page)).toHaveText(["while x:", "x -= 1", ""]);
});

test("the site's own features, taxonomy, words and language apply", async ({ page, awkward }) => {
  await visit(page, awkward.urls.page("playground"));
  await paste(page, `forward(9)  # ${MARKUP}\n# herbarium: own/a.b\n`);
  await expect(concept(page, "tortue/forward")).toHaveText("avancer la tortue");
  // No program has it, so it has no page.
  await expect(concept(page, "tortue/forward")).not.toHaveAttribute("href");
  await expect(concept(page, "own/a.b")).toHaveText(MARKUP);
  await expect(lines(page).first()).toContainText(MARKUP);
  await expect(page.locator("[data-injected]")).toHaveCount(0);
});

test("a feature that never ends is stopped", async ({ page, awkward }) => {
  await page.clock.install();
  await visit(page, awkward.urls.page("playground"));
  await page.getByRole("textbox").fill("spin()\n");
  await expect(async () => {
    await page.clock.fastForward("01:00");
    await expect(page.locator(".hb-danger")).toContainText("trop de temps", { timeout: 200 });
  }).toPass();

  await page.getByRole("textbox").fill("spin()\nspin()\n");
  await paste(page, "forward(1)\n");
  await expect(concept(page, "tortue/forward")).toBeVisible();
});

test("a failed download is told, and tried again", async ({ page, context, demo }) => {
  await context.route("**/playground.json", (route) => route.abort());
  await page.goto(demo.urls.page("playground"));
  await expect(page.locator(".hb-danger")).toContainText("could not be loaded");
  await context.unrouteAll();
  await paste(page, "while x:\n    pass\n");
  await expect(concept(page, "flow/loop/while")).toBeVisible();
});
