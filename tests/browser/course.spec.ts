import type { Locator, Page } from "@playwright/test";
import { audit } from "./support/audit.ts";
import { downloaded, expectPrograms, ranking, settled } from "./support/explorer.ts";
import { expect, test, type ServedSite } from "./support/fixtures.ts";
import { readTree } from "./support/project.ts";

/** A small taxonomy, so that costs do not move with the default one. */
const TAXONOMY = `Taxa\tLabels
call/print\tfree_call:print
call/input\tfree_call:input
flow/for\tloop:for
flow/while\tloop:while
def/function\tfunction:.*
meta/ast/\\1\tast_construction:(.+)
`;

const PROGRAMS = {
  "hello.py": '"""Hello"""\nprint(1)\n',
  "greet.py": '"""Greet"""\nprint(1)\nprint(2)\n',
  "echo.py": '"""Echo"""\nprint(input())\n',
  "count.py": '"""Count"""\nfor i in x:\n    print(i)\n',
  "wait #1.py": '"""Wait <b>"""\nwhile x:\n    print(x)\n',
  "both.py": '"""Both"""\nfor i in x:\n    while i:\n        print(i)\n',
  "tool.py":
    '"""Tool"""\ndef f():\n    for i in x:\n        while i:\n            print(input())\n',
  "broken.py": "print(\n",
  "vault/zebra_exam.py": "# herbarium: meta/publish/never\nwhile x:\n    print(x)\n",
  "vault/okapi_talk.py": "x = input()\n",
};

const SYLLABUS = `title: Term <i>one</i>
lessons:
  - title: Printing
    studied: [hello.py]
    assigned: [greet.py, echo.py, broken.py]
  - title: Loops
    description: Ends with vault/zebra_exam.py and \`for\`.
    studied: [count.py, "vault/okapi*"]
    taught: [flow/while]
    assigned: [vault/zebra]
`;

let site: ServedSite & { log: string };

test.beforeAll(async ({ buildSite }) => {
  site = await buildSite({
    content: { ...PROGRAMS, "syllabus.yaml": SYLLABUS },
    files: { "taxonomy.tsv": TAXONOMY },
    options: { publish: { never: ["vault/okapi_talk.py"] } },
  });
});

const section = (page: Page, name: string) =>
  page.locator("section", { has: page.getByRole("heading", { name, exact: true }) });
const titles = (scope: Locator) => scope.locator("li[data-program] > a");
const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function expectAccessible(page: Page) {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await audit(page);
  }
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the timeline leads to what each lesson introduces, unlocks and nearly reaches", async ({
    page,
  }) => {
    await page.goto(site.urls.page(""));
    await link(page, "Lessons").click();
    await expect(page.locator("h1")).toHaveText("Term <i>one</i>");
    await expect(page.locator(".hb-meter")).toHaveText([/2 of 7/, /6 of 7/]);

    await link(page, "Printing").click();
    await expect(titles(section(page, "Studied in class"))).toHaveText(["Hello"]);
    const badges = section(page, "Assigned").locator(".hb-badge");
    await expect(badges).toHaveText(["Nothing new", "1 new concept", "Invalid"]);
    await expect(titles(section(page, "What it unlocks"))).toHaveText(["Greet"]);
    const nearly = section(page, "Almost ready to try");
    await expect(titles(nearly)).toHaveText(["Echo", "Count", "Wait <b>", "Both"]);
    await expect(nearly.locator('[data-program="both.py"] .hb-chip')).toHaveText(["for", "while"]);

    await page.locator('[rel="next"]').click();
    // The unpublished program that was studied has brought `input`.
    await expect(page.locator(".hb-introduced .hb-chip")).toHaveText(["for", "while", "input"]);
    await expect(titles(section(page, "What it unlocks"))).toHaveText(["Echo", "Wait <b>", "Both"]);
    await expect(section(page, "Assigned")).toHaveCount(0);
  });

  test("the heat map says where a concept arrives, and where it comes too early", async ({
    page,
  }) => {
    await page.goto(site.urls.page("heat-map"));
    const cells = (concept: string) => page.locator(`[data-concept="${concept}"] td`);
    await expect(cells("call/print")).toHaveText([/3\s+Introduced here/, "1"]);
    await expect(cells("call/input")).toHaveText([/1\s+Assigned before/, "Introduced here"]);
    await expect(page.locator('[data-concept="flow/for"] th')).toContainText("Never assigned");
  });

  test("a program lists those like it, and has no dead control", async ({ page }) => {
    await page.goto(site.urls.program("both.py"));
    const first = section(page, "Similar programs").getByRole("listitem").first();
    await expect(first).toHaveText(/Count\s*Shares: for · print/);
    await expect(page.getByText("I have done this")).toBeHidden();
  });
});

test("no file names an unpublished program, which the syllabus may name without a warning", () => {
  const leaks = [...readTree(site.dist)].filter((file) => /zebra|okapi|vault/i.test(file.join()));
  expect(leaks.map(([path]) => path)).toEqual([]);
  expect(site.log).not.toContain("syllabus.yaml");
});

test("the explorer starts after a lesson", async ({ page }) => {
  await page.goto(site.urls.page("lessons/2"));
  await link(page, "Explore after this lesson").click();
  await settled(page);
  expect((await ranking(page)).filter(([, cost]) => cost === 0).map(([path]) => path)).toEqual([
    "echo.py",
    "greet.py",
    "wait #1.py",
    "both.py",
  ]);
  await expect(page.getByLabel("that I have done")).toBeHidden();

  await page.getByLabel("Start").selectOption("1");
  await expect.poll(() => ranking(page)).toContainEqual(["echo.py", 0.25]);
  await page.goBack();
  await expect(page.getByLabel("Start")).toHaveValue("2");
});

test("the path to an exercise shortens as steps are done, and can lead to a concept", async ({
  page,
}) => {
  const steps = titles(page.locator("hb-path"));
  await page.goto(site.urls.program("both.py"));
  await link(page, "Path to this exercise").click();
  await expect(steps).toHaveText(["Hello", "Count", "Both"]);
  await expectAccessible(page);

  await page.getByLabel("I have done this: Hello").click();
  await expect(steps).toHaveText(["Count", "Both"]);
  await expect(page.getByLabel("I have done this: Count")).toBeFocused();
  await page.getByLabel("Start").selectOption("2");
  await expect(page.getByText("You can go straight to “Both”.")).toBeVisible();

  await page.getByRole("combobox", { name: "Goal" }).fill("def/function");
  await page.keyboard.press("Enter");
  await expect(steps).toHaveText(["Tool"]);
  await page.goBack();
  await expect(steps).toHaveText(["Both"]);
  await page.goto(`${site.urls.page("path")}#v=1&to=gone.py`);
  await expect(page.getByText("This goal is not in the catalogue")).toBeVisible();
});

test("an exam covers what it can, is shared by its link, and becomes a worksheet", async ({
  page,
}) => {
  const proposal = titles(page.locator('[data-part="exam"] > ul'));
  await page.goto(site.urls.page("lessons/2"));
  await link(page, "Build an exam").click();
  await button(page, "while").click();
  await expect(proposal).toHaveText(["Wait <b>"]);
  await expect(button(page, "while")).toBeFocused();
  await button(page, "for").click();
  await expect(proposal).toHaveText(["Both"]);

  await button(page, "Replace Both").click();
  await page.reload();
  await expect(proposal).toHaveText(["Wait <b>"]);
  await expect(page.locator(".hb-gaps")).toContainText(/needs something untaught.*Tool/);
  await expectAccessible(page);

  await page.getByLabel("When").selectOption("1");
  await expect(page.locator(".hb-gaps")).toContainText("It is not taught until lesson 2.");
  await page.goBack();
  await link(page, "Make a worksheet in the explorer").click();
  await expectPrograms(page, ["wait #1.py"]);
  await expect(page.getByRole("button", { name: "worksheet (1)" })).toBeVisible();
});

test("what a student has done is kept, imparted, exported, erased and imported", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await other.goto(site.urls.page("progress"));
  await expect(other.getByText("Done: 0 of 7")).toBeVisible();
  await page.goto(site.urls.program("count.py"));
  await page.getByLabel("I have done this").check();
  await expect(other.getByText("Done: 1 of 7")).toBeVisible();
  await other.close();
  await page.reload();
  await expect(page.getByLabel("I have done this")).toBeChecked();

  await link(page, "What next?").click();
  await expect(titles(section(page, "Practise what you know"))).toHaveText(["Hello", "Greet"]);
  await expect(titles(section(page, "Learn something new")).first()).toHaveText("Echo");
  await page.getByLabel("Where my class is").selectOption("1");
  await expect(titles(section(page, "Assigned so far"))).toContainText(["Greet", "Echo"]);
  const exported = await downloaded(page, "Export");
  expect(JSON.parse(exported)).toEqual({ version: 1, after: 1, done: ["count.py"] });

  await button(page, "Reset").click();
  await expectAccessible(page);
  await button(page, "Undo").click();
  await expect(titles(section(page, "Done"))).toHaveText(["Count"]);
  await button(page, "Reset").click();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);

  const upload = (text: string) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name: "p.json", mimeType: "application/json", buffer: Buffer.from(text) });
  await upload('{"version": 2}');
  await expect(page.getByText("not a progress that this site can read")).toBeVisible();
  await upload(exported);
  await expect(page.getByText("1 program was added.")).toBeVisible();

  await page.goto(site.urls.page("explorer"));
  await page.getByLabel("Count the program that I have done").check();
  await expect.poll(() => ranking(page)).toContainEqual(["both.py", 0.25]);
});

test("a browser that refuses storage says so", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await page.goto(site.urls.program("count.py"));
  await page.getByLabel("I have done this").check();
  await expect(page.getByText("does not let the site save")).toBeVisible();
});

test("without a syllabus there is no page or control for one, and the rest works in French", async ({
  page,
  buildSite,
}) => {
  const bare = await buildSite({
    content: PROGRAMS,
    files: { "taxonomy.tsv": TAXONOMY },
    options: { locale: "fr", prefix: "py" },
    astro: { build: { format: "file" } },
  });
  const files = [...readTree(bare.dist, ".html")];
  const mentions = /py\/(lessons|heat-map|exam)|data-lessons/;
  expect(files.filter((file) => mentions.test(file.join())).map(([path]) => path)).toEqual([]);

  await page.goto(bare.urls.taxon("flow/while"));
  await link(page, "Parcours vers cette notion").click();
  await expect(titles(page.locator("hb-path"))).toHaveText(["Hello", "Wait <b>"]);
  await link(page, "Progrès").click();
  await expect(page.getByRole("heading", { name: "Pour apprendre du nouveau" })).toBeVisible();
});
