import type { Page } from "@playwright/test";
import { expect, test, type ServedSite } from "./support/fixtures.ts";
import { readTree } from "./support/project.ts";

const loops = Array.from({ length: 100 }, (_, n) => [
  `for_${n}.py`,
  `for i in range(${n}):\n    print(i)\n`,
]);

let site: ServedSite;
test.beforeAll(async ({ buildSite }) => {
  site = await buildSite({
    content: {
      ...Object.fromEntries(loops),
      "a_rich.py":
        "def f(n):\n    # Halve it.\n    while n % 2 == 0:\n        n //= 2\n    return [n]\n",
      "z_plain.py": "while x:\n    pass\n",
    },
  });
});

const item = (page: Page, taxon: string) => page.locator(`[role="treeitem"][title="${taxon}"]`);
const slice = (page: Page, taxon: string) => page.locator(`svg [data-taxon="${taxon}"]`);

test("a taxon has a description, an example, its parent, and its programs simplest first", async ({
  page,
}) => {
  await page.goto(site.urls.taxon("flow/loop/while"));
  await expect(page.locator(".hb-lead")).not.toBeEmpty();
  await expect(page.locator(".hb-example pre")).toContainText("while");
  await expect(page.locator(".hb-occurrences small")).toHaveText(["z_plain.py", "a_rich.py"]);
  const quoted = page.locator(".hb-occurrences li").last().locator("[data-line]");
  expect(await quoted.allTextContents()).toEqual(["while n % 2 == 0:", "    n //= 2"]);
  await expect(quoted.first()).toHaveAttribute("data-line", "3");
  await page.locator(".hb-breadcrumbs a").last().click();
  await expect(page).toHaveURL(site.urls.taxon("flow/loop"));
});

test("one click sends a taxon to the explorer", async ({ page }) => {
  await page.goto(site.urls.taxon("flow/loop/while"));
  await page.getByRole("link", { name: "Include" }).click();
  await expect(page.locator("[data-program]")).toHaveCount(2);
});

test("an ancestor lists its children, quotes the simplest programs and links to the others", async ({
  page,
}) => {
  await page.goto(site.urls.taxon("flow/loop"));
  await expect(page.locator('.hb-chip[title="flow/loop/for"]')).toContainText("100");
  const quoted = await page.locator(".hb-occurrences a").allTextContents();
  const linked = await page.locator(".hb-program-links a").allTextContents();
  expect([quoted.length, linked.length, new Set([...quoted, ...linked]).size]).toEqual([
    100, 2, 102,
  ]);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the route of a later page leads to its programs, and is in no sitemap", async ({
    page,
  }) => {
    await page.goto(site.urls.taxon("flow/loop", 2));
    await expect(page).toHaveURL(`${site.urls.taxon("flow/loop")}#hb-from-101`);
    await expect(page.locator(":target a")).toHaveCount(2);
    await expect(page.locator(":target")).toBeInViewport();
    const sitemap = readTree(site.dist, ".xml").get("sitemap.xml");
    expect(sitemap).toContain("/taxa/flow/loop/<");
    expect(sitemap).not.toContain("/taxa/flow/loop/page--2");
  });
});

test("no page holds a copy of a style sheet", () => {
  const copying = [...readTree(site.dist, ".html")].filter(([, html]) => html.includes("<style"));
  expect(copying.map(([path]) => path)).toEqual([]);
});

test("the list of all programs counts as people do", async ({ page }) => {
  await page.goto(site.urls.catalogue());
  const paths = await page.locator(".hb-programs code").allTextContents();
  await page.getByRole("link", { name: "Page 2" }).click();
  await expect(page).toHaveURL(site.urls.catalogue(2));
  await page.waitForLoadState();
  paths.push(...(await page.locator(".hb-programs code").allTextContents()));
  expect(paths).toEqual([...loops.map(([path]) => path), "z_plain.py", "a_rich.py"]);
});

test("the sunburst zooms in and out, and the tree and the address follow", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(site.urls.page("taxonomy"));
  await slice(page, "flow").locator("text").click({ force: true });
  await expect(slice(page, "type")).toHaveCount(0);
  await expect(item(page, "flow/loop")).toBeVisible();
  await expect(page.locator("figcaption")).toContainText("102 programs");

  await page.reload();
  await expect(slice(page, "flow/loop")).toHaveAttribute("data-ring", "1");
  await expect(page.getByRole("link", { name: "Open this concept" })).toHaveAttribute(
    "href",
    site.urls.taxon("flow"),
  );
  await page.locator(".hb-centre").click();
  await expect(slice(page, "type")).toBeVisible();
});

test("the sunburst uses titles, and leaves meta out until it is asked for", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(site.urls.page("taxonomy"));
  const title = await item(page, "var").locator("span").textContent();
  await expect(slice(page, "var")).toHaveText(title!);
  await expect(page.locator('svg [data-taxon^="meta"]')).toHaveCount(0);
  await item(page, "meta").press("ArrowRight");
  await expect(slice(page, "meta/count")).toBeVisible();
});

test("the tree is driven by the keyboard", async ({ page }) => {
  await page.goto(site.urls.page("taxonomy"));
  await expect(item(page, "flow/loop")).toBeHidden();
  await item(page, "flow").focus();
  for (const key of ["ArrowRight", "ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
  await expect(item(page, "flow/loop")).toHaveAttribute("aria-expanded", "true");
  await expect(slice(page, "flow/loop/for")).toHaveAttribute("data-ring", "1");
  for (const key of ["ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(item(page, "flow")).toBeFocused();
  await expect(page.locator('[role="treeitem"][tabindex="0"]')).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(site.urls.taxon("flow"));
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the taxonomy is a nested list of links", async ({ page }) => {
    await page.goto(site.urls.page("taxonomy"));
    await expect(page.locator("figure")).toBeHidden();
    await page.locator('[title="flow/loop/while"]').click();
    await expect(page).toHaveURL(site.urls.taxon("flow/loop/while"));
  });
});
