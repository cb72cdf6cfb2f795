import { expect, test } from "./support/fixtures.ts";

test("the page of an exercise states its rules in plain words", async ({ page, demo }) => {
  await page.goto(demo.urls.program("recursion/family_photo.py"));
  await expect(page.locator(".hb-rules > *")).toHaveText([
    "Your answer must use",
    "recursion",
    "Your answer must not use",
    "loops",
  ]);
});
