import { expect, test } from "./support/fixtures.ts";

test("the demo takes its icon and a data file from public/, under its base", async ({
  page,
  demo,
}) => {
  await page.goto(demo.urls.program("files/smudged_readings.py"));
  await expect(page.locator("link[rel=icon]")).toHaveAttribute("href", "/course/favicon.svg");
  const href = await page.getByRole("link", { name: "A file", exact: true }).getAttribute("href");
  expect(href).toBe("/course/readings.txt");
  expect(await (await page.request.get(demo.origin + href)).text()).toContain("smudge");
});
