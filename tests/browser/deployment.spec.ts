/** A host's cache, or a tab left open, gives a page of one deployment and the data of the next. */
import type { Page } from "@playwright/test";
import { command, explore } from "./support/explorer.ts";
import { expect, test } from "./support/fixtures.ts";

/** The next answers at this URL come from another deployment. */
async function serveOutdated(page: Page, url: string, times: number) {
  await page.route(
    url,
    async (route) => {
      const response = await route.fetch();
      const body = (await response.text()).replace(/(digest(=|":)")\w+/, "$1outdated");
      await route.fulfill({ response, body });
    },
    { times },
  );
}

for (const route of ["progress", "path", "exam"]) {
  test(`an outdated ${route} page renews itself`, async ({ page, demo }) => {
    await serveOutdated(page, demo.urls.page(route), 1);
    await page.goto(demo.urls.page(route), { waitUntil: "commit" });
    await expect(page.locator('[data-part="body"]')).toBeVisible();
    await expect(page.locator(".hb-page")).not.toHaveAttribute("data-digest", "outdated");
  });
}

test("a page that is still outdated after a reload asks for the next", async ({ page, demo }) => {
  await serveOutdated(page, demo.urls.page("path"), 2);
  await page.goto(demo.urls.page("path"), { waitUntil: "commit" });
  await expect(page.getByRole("alert")).toContainText("The site has been updated");
  await expect(page.locator('[data-part="body"]')).toBeHidden();
  await page.getByRole("button", { name: "Reload the page" }).click();
  await expect(page.locator('[data-part="body"]')).toBeVisible();
});

test("the explorer keeps its pipeline when its spans are of another build", async ({
  page,
  demo,
}) => {
  await serveOutdated(page, demo.urls.file("data/v1/spans.json"), 1);
  const request = page.waitForRequest("**/spans.json");
  await explore(page, demo, [command("include", ["flow/loop", "contains", "flow/conditional"])]);
  await request;
  await expect(page.locator("[data-program]").first()).toBeVisible();
  const navigation = () => performance.getEntriesByType("navigation")[0]?.toJSON().type;
  expect(await page.evaluate(navigation)).toBe("reload");
  expect(page.url()).toContain("#");
});

test("searching from an outdated page leaves the page as it is", async ({ page, demo }) => {
  await serveOutdated(page, demo.urls.page(""), 1);
  await page.goto(demo.urls.page(""));
  await page.keyboard.press("Control+k");
  await page.keyboard.type("loop");
  await expect(page.getByRole("option").first()).toBeVisible();
  await expect(page.locator(".hb-page")).toHaveAttribute("data-digest", "outdated");
});
