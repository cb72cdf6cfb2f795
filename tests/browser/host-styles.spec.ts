import { join } from "node:path";
import { expect, test, type ServedSite } from "./support/fixtures.ts";
import { REPOSITORY } from "./support/project.ts";

const LAYOUT = `<html><head><title>School</title></head><body><p id="own">Own</p><slot /></body></html>
<style is:global>* { margin: 0; padding: 0 } ul { list-style: square }</style>`;

const HOME = `---
import Programs from "${join(REPOSITORY, "integrations/herbarium/api/Programs.astro")}";
import Layout from "../Layout.astro";
---
<Layout><Programs /></Layout>`;

const project = {
  content: { "a.py": '"""A\n\nOne.\n\nTwo."""\nprint(1)\n' },
  files: {
    "src/Layout.astro": LAYOUT,
    "src/pages/index.astro": HOME,
    "src/own.css": ":root { --hb-accent: rgb(1, 2, 3) } .hb-facts { font-size: 30px }",
  },
};

let framed: ServedSite;
let apart: ServedSite;
test.beforeAll(async ({ buildSite }) => {
  const options = { prefix: "py", customCss: ["./src/own.css"] };
  const components = { Layout: "./src/Layout.astro" };
  framed = await buildSite({ ...project, options: { ...options, components } });
  apart = await buildSite({ ...project, options });
});

test("the reset of the site's layout does not flatten the catalogue", async ({ page }) => {
  await page.goto(framed.urls.program("a.py"));
  await expect(page.getByText("Two.", { exact: true })).not.toHaveCSS("margin-top", "0px");
  await expect(page.getByRole("heading", { name: "Code" })).not.toHaveCSS("margin-bottom", "0px");
  await expect(page.locator("#own")).toHaveCSS("color", "rgb(0, 0, 0)");
});

test("nor a list in one of the site's pages", async ({ page }) => {
  await page.goto(apart.origin + apart.base);
  await expect(page.locator(".hb-programs li")).not.toHaveCSS("padding-left", "0px");
  await expect(page.locator(".hb-programs")).toHaveCSS("list-style-type", "none");
});

test("custom CSS wins, in the site's layout or not", async ({ page }) => {
  for (const site of [framed, apart]) {
    await page.goto(site.urls.program("a.py"));
    await expect(page.locator(".hb-breadcrumbs a")).toHaveCSS("color", "rgb(1, 2, 3)");
    await expect(page.locator(".hb-facts")).toHaveCSS("font-size", "30px");
  }
});
