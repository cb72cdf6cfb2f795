import type { Page } from "@playwright/test";
import { expect, MARKUP, MARKUP_FILE, test } from "./support/awkward-site.ts";

async function search(page: Page, query: string) {
  await page.keyboard.press("Control+k");
  await page.keyboard.type(query);
  return page.getByRole("dialog").getByRole("option");
}

test("the keyboard alone finds a concept, despite a typo", async ({ page, demo }) => {
  await page.goto(demo.urls.catalogue());
  const options = await search(page, "wihle loop");
  await expect(options.first()).toContainText("flow/loop/while");

  await page.keyboard.press("ArrowDown");
  await expect(options.nth(1)).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await expect(options.last()).toBeInViewport();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(demo.urls.taxon("flow/loop/while"));
});

test("Escape closes it, and gives the focus back", async ({ page, demo }) => {
  await page.goto(demo.urls.page(""));
  const button = page.getByRole("button", { name: "Search" });
  await button.click();
  await expect(page.getByRole("combobox")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(button).toBeFocused();
});

test("a program is found without its accents, and by a concept", async ({ page, awkward }) => {
  await page.goto(awkward.urls.page(""));
  await expect((await search(page, "ete deja")).locator("code")).toHaveText([
    "Été 2026/Deja vu.py",
    "Été 2026/déjà vu.py",
  ]);
  await (await search(page, "ValueError")).filter({ hasText: "taxa.py" }).click();
  await expect(page).toHaveURL(awkward.urls.program("taxa.py"));
});

test("markup in a result or in the query stays text", async ({ page, awkward }) => {
  await page.goto(awkward.urls.page(""));
  const found = (await search(page, "balises ici")).first();
  await expect(found).toContainText(MARKUP_FILE);
  await expect(found).toContainText(MARKUP);
  await expect(found.locator("mark")).toHaveText(["Balises", "ici"]);
  await search(page, "<blink>zzzz");
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("<blink>zzzz");
});

test("what is held back is not found", async ({ page, awkward }) => {
  await page.goto(awkward.urls.page(""));
  await expect((await search(page, "devoir")).first()).toContainText("homework.py");
  await expect((await search(page, "hush")).filter({ hasText: ".py" })).toHaveCount(0);
});

test("a failed download is told, and tried again", async ({ page, demo }) => {
  await page.goto(demo.urls.page(""));
  await page.route("**/search.json", (route) => route.abort());
  const options = await search(page, "loo");
  await expect(page.getByRole("dialog")).toContainText("could not be loaded");
  await page.unrouteAll();
  await page.keyboard.type("p");
  await expect(options.first()).toBeVisible();
});
