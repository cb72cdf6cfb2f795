/** All that the workbench does without Python. */
import type { Page } from "@playwright/test";
import { audit } from "./support/audit.ts";
import { expect, test } from "./support/fixtures.ts";
import { editor, open, press, reply } from "./support/workbench.ts";

const lines = (page: Page) => page.locator(".cm-line").allTextContents();
const pieces = (page: Page) => page.locator(".hb-puzzle [data-loose] code").allTextContents();

test("the statement stays beside the editor, and only its summary opens the solution", async ({
  page,
  demo,
}) => {
  await page.goto(demo.urls.program("functions/tide_table/solution.py"));
  await expect(page.locator(".hb-title code")).toHaveText("functions/tide_table");
  await page.locator(".hb-key-concept p").first().click();
  await expect(page.locator('.hb-concepts a[href^="#L"]:visible')).toHaveCount(0);
  await press(page, "Write your answer");
  await expect(editor(page)).toBeFocused();
  await expect(
    page.getByText("def next_tide(hour, minute):").filter({ visible: true }),
  ).toHaveCount(1);

  await editor(page).fill("pass\n".repeat(60));
  await page.getByText("Show the solution").scrollIntoViewIfNeeded();
  await expect(page.getByText("In our harbour")).toBeInViewport();
  await audit(page);
  await page.getByText("Show the solution").click();
  await page.locator('.hb-key-concept a[href^="#L"]').first().click();
  await expect(page.locator(".hb-listing [data-lit]").first()).toBeVisible();
});

test("a frame shows only the statement and the workbench", async ({ page, demo }) => {
  await page.goto(`${demo.urls.program("basics/egg_boxes.py")}?embed`);
  await expect(editor(page)).toBeVisible();
  await expect(page.getByText("The hens have been busy")).toBeVisible();
  await expect(page.getByRole("heading")).toHaveText(["Boxing the eggs"]);
  await expect(page.getByRole("link")).toHaveCount(0);
  await expect(page.getByRole("checkbox")).toHaveCount(0);
  await audit(page);
});

test("a key typed in an older tab erases nothing", async ({ page, context, demo }) => {
  const [awake, asleep] = [await context.newPage(), await context.newPage()];
  await asleep.addInitScript(() => {
    for (const type of ["storage", "focus"])
      addEventListener(type, (event) => event.stopImmediatePropagation());
  });
  for (const tab of [awake, asleep, page]) await open(tab, demo.urls.program("basics/thunder.py"));
  await editor(page).fill("solved = 1");
  await expect(editor(awake)).toHaveText("solved = 1");

  await editor(asleep).press("x");
  await expect(reply(asleep)).toContainText("another tab");
  await expect(editor(asleep)).toHaveText("solved = 1");
  await page.reload();
  await expect(editor(page)).toHaveText("solved = 1");
  await press(asleep, "Bring my code back");
  await expect(editor(page)).toHaveText("x");
  await press(page, "Bring my code back");
  await expect(editor(page)).toHaveText("solved = 1");
});

test("pasted tabs become spaces, except within a string", async ({ page, demo }) => {
  await open(page, demo.urls.program("basics/thunder.py"));
  await expect(editor(page)).toBeFocused();
  await page.keyboard.insertText('if x:\n\ts = """\n\ta"""\n  \ty = 1');
  await page.keyboard.type("\nz = 2");
  expect(await lines(page)).toEqual(["if x:", '    s = """', '\ta"""', "    y = 1", "    z = 2"]);
});

test("a lesson shows what is done", async ({ page, demo }) => {
  await page.goto(demo.urls.program("basics/egg_boxes.py"));
  await page.getByLabel("I have done this").check();
  await page.getByRole("link", { name: "Assigned in lesson 1" }).click();
  await expect(page.locator("li:has(.hb-done-mark) > a").first()).toHaveText("Boxing the eggs");
  await expect(page.locator('[data-program="basics/thunder.py"] .hb-done-mark')).toHaveCount(0);
  await audit(page);
  await page.goto(demo.urls.page("lessons"));
  await expect(page.locator("hb-done-count:visible")).toHaveText(["Done: 1 of 5"]);
});

test("a solution that is held back makes no puzzle", async ({ page, request, demo }) => {
  await open(page, demo.urls.program("exams/quiz_rain_barrel.py"));
  await expect(editor(page)).toBeVisible();
  await expect(page.getByRole("button", { name: "Puzzle" })).toHaveCount(0);
  const file = await request.get(demo.urls.file("data/practice/exams/quiz_rain_barrel.json"));
  expect(await file.json()).not.toHaveProperty("puzzle");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 667 } });

  test("the statement is one tap away, and a long line keeps its start in view", async ({
    page,
    demo,
  }) => {
    await open(page, demo.urls.program("loops/duckweed.py"));
    await editor(page).fill(`total = ${"1 + ".repeat(40)}1`);
    expect(
      await page.locator(".cm-scroller").evaluate((it) => it.scrollWidth - it.clientWidth),
    ).toBe(0);
    await page.getByRole("button", { name: "Statement" }).tap();
    await expect(page.getByRole("dialog").getByText("A patch of duckweed")).toBeInViewport();
    await audit(page);
    await page.getByRole("button", { name: "Back to my code" }).tap();
    await expect(editor(page)).toBeInViewport();
  });

  test("the lines of a puzzle move by taps and by a finger", async ({ page, context, demo }) => {
    await page.goto(demo.urls.program("loops/fir_tree.py"));
    await page.getByRole("button", { name: "Puzzle" }).tap();
    const rows = page.locator(".hb-puzzle [data-loose]");
    await rows.nth(1).getByRole("button").tap();
    const [a, b, c, d] = await pieces(page);
    for (const name of ["Move up", "Indent"])
      await page.getByRole("button", { name, exact: true }).tap();
    expect(await pieces(page)).toEqual([b, a, c, d]);
    await expect(rows.first()).toHaveCSS("--hb-depth", "1");

    const from = (await rows.nth(1).getByRole("button").boundingBox())!;
    const to = (await rows.last().boundingBox())!;
    const screen = await context.newCDPSession(page);
    const touch = (
      type: "touchStart" | "touchMove" | "touchEnd",
      ...touchPoints: { x: number; y: number }[]
    ) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x: from.x + 9, y: from.y + 9 });
    await touch("touchMove", { x: from.x + 65, y: to.y + to.height });
    await touch("touchEnd");
    await expect.poll(() => pieces(page)).toEqual([b, c, d, a]);
    await expect(rows.last()).toHaveCSS("--hb-depth", "2");
    await audit(page);
  });
});

test("an exercise without a solution opens its stub, and one without code can be done", async ({
  page,
  buildSite,
}) => {
  const content = {
    "1_area/README.md": "# Aire\n\nÉcrivez la fonction `aire`.\n",
    "1_area/aire.py": "def aire(cote):\n    # TODO\n    pass\n",
    "2_essay/README.md": "# Exercice 2\n\nÉcrivez un programme qui affiche votre nom.\n",
    "3_sum/README.md": "# Somme\n\nAffichez la somme.\n",
    "3_sum/app.py": "a = 1\n# TODO\n",
    "3_sum/solution.hide.py": "a = 1\nprint(a + 2)\n",
  };
  const options = { practice: true, publishSolutions: true, locale: "fr" };
  const site = await buildSite({ content, options });
  await page.goto(site.urls.catalogue());
  await expect(page.locator("main")).not.toContainText("solution.hide");
  await page.getByRole("link", { name: "Aire" }).click();
  await press(page, "Écrire ma réponse");
  await expect(page.getByRole("textbox")).toContainText("def aire(cote):");
  await expect(page.getByRole("button", { name: "Pas à pas" })).toBeVisible();

  await page.locator("a[rel=next]").click();
  await page.getByRole("checkbox").check();
  const [statement, neighbours] = [page.locator(".hb-statement"), page.locator(".hb-neighbours")];
  expect((await neighbours.boundingBox())!.x).toBe((await statement.boundingBox())!.x);
  await page.locator("a[rel=next]").click();
  await expect(page.locator(".hb-title")).not.toContainText("solution.hide");
  await press(page, "Puzzle");
  await expect(page.locator(".hb-puzzle")).toContainText("Remettez les lignes dans l’ordre");
});
