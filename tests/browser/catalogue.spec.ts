import type { Page } from "@playwright/test";
import { audit } from "./support/audit.ts";
import { expect, MARKUP, test } from "./support/awkward-site.ts";

const WHILE = "with=flow/loop/while";
const box = (page: Page, name: string, value: string) =>
  page.locator(`input[name="${name}"][value="${value}"]`);
const countOf = async (page: Page, name: string, value: string) =>
  Number(await box(page, name, value).locator("~ small").textContent());
const rows = (page: Page) => page.locator("[data-program]:visible");
const paths = (page: Page) =>
  rows(page).evaluateAll((all) => all.map((row) => row.getAttribute("data-program")));
const status = (page: Page) => page.locator("hb-catalogue").getByRole("status");

test("an easy exercise on while without functions is four clicks from home", async ({
  page,
  demo,
}) => {
  await page.goto(demo.urls.page(""));
  await page.getByRole("link", { name: /^while loop \d+$/ }).click();
  await expect(box(page, "with", "flow/loop/while")).toBeChecked();
  await page.getByRole("checkbox", { name: /^Easy \d+$/ }).check();
  const promised = await countOf(page, "without", "def/subroutine");
  await page
    .getByRole("checkbox", { name: /^Without .*function/ })
    .first()
    .check();
  await expect(page).toHaveURL(new RegExp(`#v=1&${WHILE}&level=easy&without=def/subroutine$`));
  await expect(rows(page)).toHaveCount(promised);
  await expect(rows(page).locator(".hb-level")).toHaveText(Array(promised).fill("Easy"));
  await audit(page);
  await rows(page).first().getByRole("link").click();
  await expect(page.locator(".hb-listing")).toContainText("while");
  await expect(page.locator(".hb-listing")).not.toContainText("def ");

  await page.goBack();
  await expect(rows(page)).toHaveCount(promised);
  await page.goBack();
  await expect(box(page, "without", "def/subroutine")).not.toBeChecked();
  await expect(box(page, "level", "easy")).toBeChecked();
});

test("the list is in the order of the course, and a result reads like its row", async ({
  page,
  demo,
}) => {
  await page.goto(demo.urls.catalogue());
  const folders = await page.locator("hb-catalogue h2").allTextContents();
  const some = ["Basics", "Conditions", "Loops", "Functions", "Classes"];
  expect(folders.filter((title) => some.includes(title))).toEqual(some);
  const all = await paths(page);
  const row = page.locator('[data-program="basics/pancakes.py"]:visible');
  const words = await row.innerText();
  await page.getByText("Folder", { exact: true }).click();
  await box(page, "folder", "basics").check();
  const basics = all.filter((path) => path!.startsWith("basics/"));
  await expect.poll(() => paths(page)).toEqual(basics);
  expect(await row.innerText()).toBe(words);

  await page.goto(demo.urls.program(basics.at(-1)!));
  await page.locator('.hb-neighbours [rel="next"]').click();
  await expect(page).toHaveURL(demo.urls.program(all[basics.length]!));
});

test("a spell of typing is one step back, and the list can be sorted and lengthened", async ({
  page,
  demo,
}) => {
  await page.goto(demo.urls.catalogue());
  await page.getByRole("searchbox").pressSequentially("pancake");
  await expect.poll(() => paths(page)).toEqual(["basics/pancakes.py"]);
  await page.goBack();
  await expect(page.getByRole("searchbox")).toHaveValue("");

  await page.getByLabel("Sort by").selectOption("title");
  await page.getByRole("button", { name: /^Show more/ }).click();
  await expect(rows(page).nth(20).getByRole("link")).toBeFocused();
  await page.reload();
  await expect(rows(page)).toHaveCount(40);
  const titles = await rows(page).getByRole("link").allTextContents();
  expect(titles).toEqual(titles.toSorted(new Intl.Collator("en", { numeric: true }).compare));
});

test("an empty result offers the choice to undo", async ({ page, demo }) => {
  await page.goto(`${demo.urls.catalogue()}#v=1&${WHILE}&level=easy&with=def/class/dataclass`);
  await expect(status(page)).toHaveText("0 programs");
  await audit(page);
  const way = page.locator(".hb-no-result button").first();
  const promised = await way.locator("small").textContent();
  await way.click();
  await expect(status(page)).toHaveText(promised!);
  await expect(status(page)).toBeFocused();
  await expect(page).toHaveURL(new RegExp(`${WHILE}&level=easy$`));
});

test("any concept can be found, then wanted or ruled out", async ({ page, demo }) => {
  const swap = "var/assignment/explicit/parallel/swap";
  await page.goto(demo.urls.catalogue());
  await page.getByLabel("Find another concept").pressSequentially("swap");
  await page.getByRole("option").filter({ hasText: swap }).click();
  await expect(rows(page).first()).toHaveAttribute("data-program", "basics/mixed_up_jars.py");
  await box(page, "without", swap).check();
  await expect(box(page, "with", swap)).not.toBeChecked();
  await expect(page).toHaveURL(new RegExp(`#v=1&without=${swap}$`));
});

test("a lesson and what is done narrow the list, which the explorer shows alike", async ({
  page,
  demo,
}) => {
  await page.goto(demo.urls.program("basics/pancakes.py"));
  await page.locator("hb-done input").check();
  await page.goto(demo.urls.catalogue());
  await expect(page.locator('[data-program="basics/pancakes.py"] .hb-badge')).toHaveText("Done");
  await page.getByLabel("What I can do").selectOption("1");
  await expect.poll(() => paths(page)).not.toContain("conditions/ferry_fare.py");
  await page.getByText("My progress").click();
  await page.getByRole("checkbox", { name: "Not done yet" }).check();
  await box(page, "with", "operator/arithmetic").check();
  const selected = await paths(page);
  expect(selected).toContain("basics/egg_boxes.py");
  expect(selected).not.toContain("basics/pancakes.py");
  await page.getByRole("link", { name: "Open in the explorer" }).click();
  await expect(page.locator(".hb-result").first()).toBeVisible();
  expect((await paths(page)).sort()).toEqual(selected.sort());
});

test("on a phone, the sheet leaves the results in reach", async ({ page, demo }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(demo.urls.catalogue());
  await expect(box(page, "level", "easy")).toBeHidden();
  await page.getByRole("button", { name: "Filters" }).click();
  await box(page, "with", "flow/loop/while").check();
  const count = await countOf(page, "with", "flow/loop/while");
  await expect(page.getByRole("button", { name: `See ${count} programs` })).toBeInViewport();
  await audit(page);
  const link = rows(page).first().getByRole("link");
  const { x, y } = (await link.boundingBox())!;
  const href = await link.getAttribute("href");
  await page.mouse.click(x + 5, y + 5);
  await expect(page).toHaveURL(demo.origin + href);
});

test("odd names stay text, in French too", async ({ page, awkward }) => {
  const fields = new URLSearchParams({ v: "1", q: MARKUP, with: MARKUP, level: MARKUP });
  await page.goto(`${awkward.urls.catalogue()}#${fields}`);
  await expect(page.locator(".hb-chosen")).toContainText(`Avec ${MARKUP}`);
  await expect(page.locator("[data-injected]")).toHaveCount(0);
  await page.locator(".hb-no-result").getByRole("button", { name: "Tout effacer" }).click();
  await page.getByText("Thème", { exact: true }).click();
  await box(page, "topic", "C++").check();
  await page.reload();
  await expect.poll(() => paths(page)).toEqual(["taxa.py"]);
});

test("if the index cannot be loaded, the page says so and tries again", async ({ page, demo }) => {
  await page.route("**/catalogue.json", (route) => route.abort());
  await page.goto(`${demo.urls.catalogue()}#v=1&level=easy`);
  await expect(status(page)).toContainText("could not be loaded");
  await expect(rows(page).first()).toBeVisible();
  await page.unrouteAll();
  await box(page, "with", "flow/loop/while").check();
  await expect(status(page)).toHaveText(/^\d+ programs$/);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the list has links to its folders, and no dead control", async ({ page, demo }) => {
    await page.goto(demo.urls.catalogue());
    await expect(page.locator("hb-catalogue").locator("input:visible, select:visible")).toHaveCount(
      0,
    );
    await page.getByRole("navigation", { name: "Folders" }).getByText("Loops").click();
    await expect(page.getByRole("heading", { name: "Loops" })).toBeInViewport();
  });
});
