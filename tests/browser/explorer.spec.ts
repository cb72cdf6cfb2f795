import type { Page } from "@playwright/test";
import { audit } from "./support/audit.ts";
import { command, downloaded, expectPrograms, explore, ranking } from "./support/explorer.ts";
import { ALL, content, LOOPS, NESTED } from "./support/explorer-course.ts";
import { expect, type ServedSite, test } from "./support/fixtures.ts";
import { readTree } from "./support/project.ts";

let site: ServedSite & { log: string };

test.beforeAll(async ({ buildSite }) => {
  const pipelines = { Conditionals: [command("include", "flow/conditional")] };
  site = await buildSite({ content, options: { pipelines } });
});

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name });
const text = (page: Page) => page.getByLabel("Text of the pipeline");

async function choose(page: Page, field: string, query: string) {
  await page.getByRole("combobox", { name: field }).fill(query);
  await page.keyboard.press("Enter");
}

test("lists every published program, with the invalid one last and no request for spans", async ({
  page,
}) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await explore(page, site, []);
  await expectPrograms(page, ALL);
  expect((await ranking(page)).at(-1)).toEqual(["broken.py", null]);
  await expect(page.getByRole("link", { name: "=Sign <img src=x>" })).toBeVisible();
  expect(requests.filter((url) => /spans|\.wasm/.test(url))).toEqual([]);
});

test("builds a command with the keyboard, with completion and counts", async ({ page }) => {
  await explore(page, site, []);
  await button(page, /^Include/).click();
  await page.keyboard.type("loop");
  await expect(page.getByRole("listbox").getByRole("option").first()).toContainText("3 programs");
  await page.keyboard.press("Enter");
  await expectPrograms(page, LOOPS);
  await expect(page.locator(".hb-tally")).toHaveText(/5 removed\s*3 left/);
  await expect(text(page)).toHaveValue(/"flow\/loop",/);

  await page.keyboard.type("Hello");
  await page.keyboard.press("Enter");
  await expectPrograms(page, ["count.py", "find.py", "hello.py", "odds.py"]);
  await page.getByLabel("Operation of command 1").selectOption("Exclude if any matches");
  await expectPrograms(page, ["broken.py", "sign.py", "week_1/bye.py"]);
  await button(page, "Remove command 1").click();
  await expectPrograms(page, ALL);
});

test("completion forgives a typo, and knows Python's own words", async ({ page }) => {
  await explore(page, site, [command("include")]);
  for (const query of ["condtional", "if"]) {
    await page.getByRole("combobox", { name: "Add a concept" }).fill(query);
    await expect(page.getByRole("listbox").locator("code").first()).toHaveText("flow/conditional");
  }
});

test("a folder is imparted by name", async ({ page }) => {
  await explore(page, site, [command("impart")]);
  await choose(page, "Add a concept", "week");
  await expect(page.locator(".hb-criterion")).toContainText("Folder week_1");
  await expectPrograms(page, ALL.slice(0, -1));
  await expect(page.locator('[data-program="hello.py"]')).toHaveAttribute("data-cost", "0");
});

test("builds a triple, then extends it into a chain", async ({ page }) => {
  await explore(page, site, [command("include")]);
  await button(page, "Add a relation").click();
  await choose(page, "Concept 1", "flow/loop");
  await choose(page, "Concept 2", "flow/conditional");
  await expect(page.getByRole("dialog").getByRole("status")).toHaveText("2 programs match");
  await button(page, "Apply").click();
  await expectPrograms(page, ["find.py", "odds.py"]);

  await page.locator(".hb-phrase").click();
  await button(page, "Chain another relation").click();
  await choose(page, "Concept 3", "def/subroutine/return");
  await page.getByLabel("Relation 2").selectOption("does not end with");
  await expect(page.getByRole("dialog").locator(".hb-relation")).toHaveCount(2);
  await button(page, "Apply").click();
  await expectPrograms(page, ["odds.py"]);
});

test("the text and the cards stay in step, and comments are kept", async ({ page }) => {
  await explore(page, site, []);
  await page.getByText("Edit as text").click();
  await text(page).fill("# Mine\n[{'operation': 'include', 'data': ['flow/loop', 'hello.py']}]");
  await expect(page.locator(".hb-criterion")).toHaveCount(2);
  await button(page, "Remove Hello").click();
  await expectPrograms(page, LOOPS);
  await expect(text(page)).toHaveValue(/# Mine/);
});

test("the state survives Back, Forward, a skip link and a reload", async ({ page }) => {
  await explore(page, site, [command("include", "flow/loop")]);
  await page.getByLabel("Costs").selectOption("linear");
  await button(page, "Clear").click();
  await expectPrograms(page, ALL);
  await page.goBack();
  await expectPrograms(page, LOOPS);
  await page.goBack();
  await expect(page.getByLabel("Costs")).toHaveValue("zeno");
  await page.goForward();
  await page.getByRole("link", { name: "Skip to content" }).press("Enter");
  await expect(page).toHaveURL(/#v=1.*cost=linear/);
  await page.reload();
  await expectPrograms(page, LOOPS);
  expect((await ranking(page)).every(([, cost]) => Number.isInteger(cost))).toBe(true);
});

test("a new visitor starts at teaching costs, and a link that names none means zeno", async ({
  page,
}) => {
  await page.goto(site.urls.page("explorer"));
  await expect(page.getByLabel("Costs")).toHaveValue("teaching");
  await expect(page).toHaveURL(/#v=1&cost=teaching$/);
  await page.goto(`${site.urls.page("explorer")}#v=1`);
  await expect(page.getByLabel("Costs")).toHaveValue("zeno");
});

test("a link adds one command to the visitor's pipeline, once", async ({ page }) => {
  await explore(page, site, [command("include", "flow/loop")]);
  const addition = encodeURIComponent(JSON.stringify([command("exclude", "def")]));
  for (let visit = 0; visit < 2; visit++) {
    await page.goto(site.urls.page(""));
    await page.goto(`${site.urls.page("explorer")}#v=1&add=${addition}`);
    await expectPrograms(page, ["count.py", "odds.py"]);
    await expect(page.locator(".hb-command")).toHaveCount(2);
  }
});

test("tells why a program is out, and what a command removed", async ({ page }) => {
  await explore(page, site, [command("exclude", "flow/loop")]);
  await choose(page, "Why is a program", "user");
  await expect(page.getByRole("dialog")).toContainText("not in the results");
  await expect(page.getByRole("dialog")).toContainText("Imports: Find.");
  await page.keyboard.press("Escape");
  await button(page, "4 removed").click();
  await expect(page.getByRole("dialog").getByRole("link")).toHaveText([
    "Count",
    "Find",
    "Odds",
    "User",
  ]);
});

test("imparting leaves only what is new", async ({ page }) => {
  const row = page.locator('[data-program="odds.py"]');
  await explore(page, site, [command("impart", "count.py", "sign.py")]);
  await expect(row.locator('[title^="operator/arithmetic/modulo"]')).toBeVisible();
  await expect(row.locator('[title^="flow/loop"]')).toHaveCount(0);
});

test("a result unfolds all of its new concepts", async ({ page }) => {
  const row = page.locator('[data-program="odds.py"]');
  await explore(page, site, []);
  const more = row.getByRole("button", { name: /\d+ more/ });
  const rest = parseInt(await more.innerText());
  await more.click();
  await expect(row.locator(".hb-chip")).toHaveCount(4 + rest);
  await expect(row.locator(".hb-chip").nth(4)).toBeFocused();
});

test.describe("mistakes", () => {
  test("one in the text is shown at its line", async ({ page }) => {
    await explore(page, site, '[\n{"operation": "exlude"}]');
    await expect(page.locator(".hb-text-form .hb-remark")).toHaveText(
      /Line 2.*Did you mean "exclude"/,
    );
    await expect(text(page)).toHaveAttribute("aria-invalid", "true");
    await text(page).fill("[]");
    await expectPrograms(page, ALL);
  });

  test("one in a criterion is shown on its card, and mended in a click", async ({ page }) => {
    await explore(page, site, [command("hide", "meta"), command("include", "flow/lop", "def")]);
    await expect(page.locator(".hb-faulty")).toHaveText(/flow\/lop/);
    await button(page, "Did you mean “flow/loop”?").click();
    await expectPrograms(page, LOOPS);
  });

  test("a shell command is explained", async ({ page }) => {
    await explore(page, site, [{ operation: "impart", data: "ls" }]);
    await expect(page.locator(".hb-command")).toContainText("cannot run a shell command");
  });

  test("a runaway pattern is stopped and named, and the explorer goes on", async ({ page }) => {
    await explore(page, site, [command("include", NESTED, "((.+)+)+!")]);
    await expect(page.locator(".hb-command")).toContainText('"((.+)+)+!" takes too long');
    await button(page, "Remove ((.+)+)+!").click();
    await expectPrograms(page, ["find.py", "odds.py"]);
  });

  test("a pipeline too long for cards still runs", async ({ page }) => {
    await explore(page, site, Array<object>(1500).fill(command("include", "flow/loop")));
    await expect(page.locator(".hb-commands")).toContainText("too long");
    await expectPrograms(page, LOOPS);
  });

  test("a failed request is reported, and tried again", async ({ page }) => {
    await page.route("**/spans.json", (route) => route.abort(), { times: 1 });
    await explore(page, site, [command("include", NESTED)]);
    await expect(page.locator(".hb-results")).toContainText("could not be loaded");
    await page.getByLabel("Costs").selectOption("linear");
    await expectPrograms(page, ["find.py", "odds.py"]);
  });

  test("a link from a later version is not misread", async ({ page }) => {
    await page.goto(`${site.urls.page("explorer")}#v=2&p=new`);
    await expect(page.getByRole("alert")).toContainText("another version");
  });
});

test("loads a pipeline saved by Notepad, saves it, and exports the results", async ({ page }) => {
  const pipeline = "# Été\n[{'operation': 'include', 'data': ['sign.py']}]\n";
  const buffer = Buffer.from(`\uFEFF${pipeline.replaceAll("\n", "\r\n")}`, "utf16le");
  await explore(page, site, []);
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Load").first().click();
  await (await chooser).setFiles({ name: "pipe.py", mimeType: "text/plain", buffer });
  await expectPrograms(page, ["sign.py"]);
  expect(await downloaded(page, "Save pipe.py")).toBe(pipeline);
  expect(await downloaded(page, "Download as CSV")).toContain(`"sign.py","'=Sign <img src=x>",`);
  expect(await downloaded(page, "Download as Markdown")).toContain(site.urls.program("sign.py"));
});

test("a worksheet prints the chosen statements and nothing else", async ({ page }) => {
  await explore(page, site, []);
  await page.getByLabel("Add Count to the worksheet").check();
  await page.getByLabel("Add Hello to the worksheet").check();
  await page.reload();
  await button(page, "Open the worksheet (2)").click();
  await expect(button(page, "Print")).toBeEnabled();
  await page.emulateMedia({ media: "print" });
  const printed = await page.locator("body").innerText();
  expect(printed.split(/\n+/).filter(Boolean)).toEqual([
    "Count",
    "Count to three.",
    "Hello",
    "Greet the world.",
  ]);
});

test.describe("named pipelines", () => {
  test("have a page that needs no script", async ({ browser }) => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(site.urls.page("explorer"));
    await expect(page.locator(".hb-named a")).toHaveText([/Conditionals/, /First loops/]);
    await page.getByRole("link", { name: "First loops" }).click();
    await expect(page.getByText("Before any function.")).toBeVisible();
    await expect(page.locator(".hb-result > a")).toHaveText(["Count", "Odds"]);
    await page.close();
  });

  test("open in the explorer with the same results", async ({ page }) => {
    await page.goto(site.urls.page("pipelines/conditionals"));
    const expected = await ranking(page);
    expect(expected).toHaveLength(3);
    await page.getByRole("link", { name: "Open in the explorer" }).click();
    await expect(page.locator(".hb-command")).toHaveCount(1);
    await expect.poll(() => ranking(page)).toEqual(expected);
  });

  test("name nothing unpublished, and run no shell command unless allowed", () => {
    const leaks = [...readTree(site.dist)].filter(([, text]) => /finale|mystery/.test(text));
    expect(leaks.map(([path]) => path)).toEqual([]);
    expect(site.log).toMatch(/pipelines\/listed\.py:1: the shell command.*\n.*allowShell/);
    expect(site.log).not.toContain("no program matches");
  });
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no violation, ${colorScheme}, on a phone`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 375, height: 740 });
    await explore(page, site, [command("include", NESTED, "flow/lop"), command("impart", "var")]);
    await page.getByText("Edit as text").click();
    await audit(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await page.locator(".hb-phrase").click();
    await page.getByRole("combobox", { name: "Concept 1" }).click();
    await audit(page);
    await button(page, "Close").click();
    await button(page, "Why? Odds").click();
    await audit(page);
    await page.goto(site.urls.page("pipelines/loops"));
    await audit(page);
  });
}

test("speaks French, under a prefix, and runs shell commands when allowed", async ({
  page,
  buildSite,
}) => {
  const options = { locale: "fr", prefix: "exos", allowShell: true };
  const french = await buildSite({ content, options, astro: { build: { format: "file" } } });
  await explore(page, french, [command("include", NESTED, "flow/lop")]);
  await expect(page.locator(".hb-command")).toContainText("Aucune notion ne correspond");
  await expect(page.locator(".hb-results")).toContainText("2 programmes sur 8");
  await expect(page.locator(".hb-phrase")).toContainText(/boucle.*contient/i);
  await page.getByRole("link", { name: "listed" }).click();
  await expectPrograms(page, ["hello.py"]);
});
