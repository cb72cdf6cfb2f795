import { join } from "node:path";
import { audit } from "./support/audit.ts";
import { expect, test, type ServedSite } from "./support/fixtures.ts";
import { kindsOfPages, pagesOf, visit } from "./support/kinds.ts";
import { REPOSITORY } from "./support/project.ts";

const API = join(REPOSITORY, "integrations/herbarium/api");

const layout = (head: string) => `---
import { ClientRouter } from "astro:transitions";
---
<html lang="en"><head><title>School</title>${head}</head>
<body><p id="own">Own</p><main><h1>{Astro.props.title ?? "Lesson"}</h1><slot /></main></body></html>
<style is:global>* { margin: 0; padding: 0 } ul { list-style: square }</style>`;

const LESSON = `---
import Exercise from "${API}/Exercise.astro";
import Layout from "../Layout.astro";
---
<Layout>
  <h2>Homework</h2>
  <Exercise path="loop.py" />
  <Exercise path="sheet/half_test.py" />
  <Exercise path="held.py" />
  <Exercise path="exam.py"><p>Not before Monday.</p></Exercise>
</Layout>`;

const HOME = `---
import Programs from "${API}/Programs.astro";
import Layout from "../Layout.astro";
---
<Layout><Programs /></Layout>`;

const project = {
  content: {
    "a.py": '"""A\n\nOne.\n\nTwo."""\nprint(1)\n',
    "loop.py": '"""Loop\n\nUp to $n^2$.\n\n## Example\n\nNine."""\nwhile n < 9:\n    n += 1\n',
    "sheet/half.py": '"""Half"""\ndef half(n):\n    return n / 2\n',
    "sheet/half_test.py": "from half import half\n\ndef test_half():\n    assert half(2) == 1\n",
    "held.py": '"""Held\n\nSay nothing."""\n# herbarium: meta/publish/statement\nhush = 1\n',
    "exam.py": '"""Hush"""\n# herbarium: meta/publish/never\nhush = 2\n',
    "syllabus.yaml": "lessons:\n  - title: One\n    studied: [a.py]\n",
  },
  files: {
    "src/Layout.astro": layout(""),
    "src/pages/lesson.astro": LESSON,
    "src/pages/index.astro": HOME,
    "src/own.css": ":root { --hb-accent: rgb(1, 2, 3) } .hb-facts { font-size: 30px }",
  },
};

let framed: ServedSite;
let apart: ServedSite;
test.beforeAll(async ({ buildSite }) => {
  const options = { prefix: "py", customCss: ["./src/own.css"] };
  const components = { Layout: "./src/Layout.astro" };
  framed = await buildSite({
    ...project,
    files: { ...project.files, "src/Layout.astro": layout("<ClientRouter />") },
    options: { ...options, components, layoutShowsTitle: true },
  });
  apart = await buildSite({ ...project, options, astro: { security: { csp: true } } });
});

test("the reset of the site's layout does not flatten the catalogue", async ({ page }) => {
  await page.goto(framed.urls.program("a.py"));
  await expect(page.getByText("Two.", { exact: true })).not.toHaveCSS("margin-top", "0px");
  await expect(page.getByRole("heading", { name: "Code" })).not.toHaveCSS("margin-bottom", "0px");
  await expect(page.locator("#own")).toHaveCSS("color", "rgb(0, 0, 0)");
});

test("nor a list in one of the site's pages", async ({ page }) => {
  await page.goto(apart.origin + apart.base);
  await expect(page.locator(".hb-programs li").first()).not.toHaveCSS("padding-left", "0px");
  await expect(page.locator(".hb-programs")).toHaveCSS("list-style-type", "none");
});

test("custom CSS wins, in the site's layout or not", async ({ page }) => {
  for (const site of [framed, apart]) {
    await page.goto(site.urls.program("a.py"));
    await expect(page.locator(".hb-breadcrumbs a")).toHaveCSS("color", "rgb(1, 2, 3)");
    await expect(page.locator(".hb-facts")).toHaveCSS("font-size", "30px");
  }
});

test("a layout that shows the title gets it once, and its search skips the header", async ({
  page,
}) => {
  const pages = [...pagesOf(framed)].filter(([, html]) => !html.includes('http-equiv="refresh"'));
  for (const [url, html] of pages) expect(html.match(/<h1/g), url).toHaveLength(1);
  await page.goto(framed.urls.program("a.py"));
  await expect(page.locator(".hb-header")).toHaveAttribute("data-pagefind-ignore");
});

test("under Astro's router, Back from a result brings the list back", async ({ page }) => {
  const result = page.locator('[data-program="loop.py"]:visible a').first();
  const leaveAndReturn = async (title: string) => {
    const list = page.url();
    await result.click();
    await expect(page.locator("h1")).toHaveText("Loop");
    await page.goBack();
    await expect(page.locator("h1")).toHaveText(title);
    await expect(page).toHaveURL(list);
    await expect(page.locator("[data-program]:visible")).toHaveCount(1);
  };
  await page.goto(framed.urls.catalogue());
  await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
  await page.getByRole("checkbox", { name: "With while loop" }).check();
  await expect(page.locator("[data-program]:visible")).toHaveCount(1);
  await leaveAndReturn("Programs");
  await page.goBack();
  await expect(page.locator('[data-program="a.py"]')).toBeVisible();

  await page.getByRole("link", { name: "Open in the explorer" }).click();
  await expect(page.locator(".hb-result").first()).toBeVisible();
  await page.getByRole("button", { name: /^Include/ }).click();
  await page.keyboard.type("flow/loop/while");
  await page.keyboard.press("Enter");
  await expect(page.locator("[data-program]:visible")).toHaveCount(1);
  await leaveAndReturn("Explorer");
  expect(await page.evaluate(() => "isSameDocument" in window)).toBe(true);
});

test("a content security policy blocks nothing, and families keep their colours", async ({
  page,
}) => {
  const blocked: string[] = [];
  page.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) blocked.push(page.url());
  });
  for (const url of [...kindsOfPages(apart), `${apart.origin}${apart.base}lesson/`])
    await visit(page, url);
  await visit(page, `${apart.urls.catalogue()}#v=1&sort=title`);
  await expect(page.locator('meta[http-equiv="content-security-policy"]')).toHaveCount(1);
  expect(blocked).toEqual([]);
  const colours = await page
    .locator(".hb-chip:visible")
    .evaluateAll((chips) => chips.map((chip) => getComputedStyle(chip).backgroundColor));
  expect(new Set(colours).size).toBeGreaterThan(2);
});

test("a lesson holds whole exercises, as far as they are published", async ({ page }) => {
  await page.goto(`${framed.origin}${framed.base}lesson/`);
  await expect(page.getByRole("heading", { level: 3 })).toHaveText(["Loop", "Half", "Held"]);
  const loop = page.locator("article").first();
  await expect(loop.locator("msup")).toBeVisible();
  await expect(loop.getByRole("heading", { name: "Example", level: 4 })).toBeVisible();
  await expect(loop.locator(".hb-listing")).toContainText("while n < 9");
  await expect(loop.getByRole("button", { name: "Copy" })).toBeVisible();
  await expect(page.getByText("Say nothing.")).toBeVisible();
  await expect(page.getByText("Not before Monday.")).toBeVisible();
  expect(await page.content()).not.toMatch(/hush|exam\.py/i);
  await expect(page.locator("article [id]")).toHaveCount(0);
  await audit(page);
  await loop.getByRole("link", { name: "8", exact: true }).click();
  await expect(page).toHaveURL(`${framed.urls.program("loop.py")}#L8`);
});

test("progress stored under an alias counts for its exercise", async ({ page }) => {
  await page.goto(`${apart.urls.catalogue()}#v=1&done=yes`);
  await page.evaluate(() => {
    const progress = { version: 1, done: ["sheet/half_test.py"] };
    localStorage.setItem("herbarium:progress:/course/py", JSON.stringify(progress));
  });
  await page.reload();
  await page.locator("[data-program]:visible").getByRole("link", { name: "Half" }).click();
  await expect(page.locator("hb-done input")).toBeChecked();
  await page.locator("hb-done input").uncheck();
  await page.goBack();
  await expect(page.locator(".hb-no-result")).toBeVisible();
});
