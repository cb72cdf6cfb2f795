import { expect, test } from "./support/fixtures.ts";

test("a sheet leads to each exercise, whose concepts light their lines in its solution", async ({
  page,
  demo,
}) => {
  await page.goto(demo.urls.program("strings/signposts.md"));
  await page.getByRole("link", { name: "Exercise 2: Saving paint" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Exercise 2: Saving paint");
  await expect(page.locator("#L3")).toBeHidden();

  await page.getByText(/^All \d+ concepts$/).click();
  await expect(page.locator('.hb-concepts a[href^="#L"]:visible')).toHaveCount(0);
  await page.locator("details:has(#L3) > summary").click();
  await page
    .locator('.hb-concepts li:has([title="flow/loop/for/elements"]) a[href^="#L"]')
    .last()
    .click();
  await expect(page.locator("#L3")).toBeVisible();
  // The page has scrolled under the pointer, which lights whatever line it rests on.
  await page.mouse.move(0, 0);
  await expect(page.locator(".hb-listing [data-lit]")).toHaveText([
    /for letter/,
    /if letter/,
    /short \+=/,
  ]);
});

test("the address of a starter leads to its exercise, which shows it above the folded solution", async ({
  page,
  demo,
}) => {
  await page.goto(demo.urls.program("functions/tide_table/tide_table.py"));
  await expect(page).toHaveURL(demo.urls.program("functions/tide_table/solution.py"));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Tide table");
  await expect(page.locator(".hb-source").first()).toContainText(
    "def next_tide(hour, minute):\n    ...",
  );
  await expect(page.locator("#L2")).toBeHidden();
});
