import { released } from "../promises/fixtures.ts";
import { settled } from "./support/explorer.ts";
import { expect, test } from "./support/fixtures.ts";

test("a browser's storage from version 0.1.0 is found again", async ({ page, demo }) => {
  const { explorer } = released("links.json");
  const progress = { ...released("progress.json"), done: ["loops/lighthouse.py"] };
  await page.addInitScript((stored) => Object.assign(localStorage, stored), {
    "herbarium:theme": "dark",
    "herbarium:explorer:/course": explorer.fragment,
    "herbarium:progress:/course": JSON.stringify(progress),
  });
  await page.goto(demo.urls.page("explorer"));
  await settled(page);
  await expect(page.getByLabel("Text of the pipeline")).toHaveValue(explorer.state.pipeline);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await page.goto(demo.urls.program("loops/lighthouse.py"));
  await expect(page.getByLabel("I have done this")).toBeChecked();
});
