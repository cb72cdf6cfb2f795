import type { Page } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { editor, expect, open, press, reply, STARTED, submit, test } from "../support/workbench.ts";

/** With the keys alone, takes the line that has these words to the bottom, and indents it. */
async function lay(page: Page, words: string, depth = 0) {
  await page.getByRole("button", { name: words }).focus();
  for (const key of [...Array(4).fill("ArrowDown"), ...Array(depth).fill("ArrowRight")]) {
    await page.keyboard.press(key);
  }
}

test("help comes by degrees, and any order of the puzzle that works is right", async ({
  page,
  demo,
}) => {
  await open(page, demo.urls.program("basics/egg_boxes.py"));
  const own = 'n = int(input("Eggs laid? "))\nprint("Full boxes:", n // 6 + 1)';
  await submit(page, "Hint", own);
  await expect(reply(page)).toContainText(/is typed.*differ by one.*comes from: Line 2/, STARTED);
  await audit(page);
  await press(page, "Hint");
  await expect(reply(page)).toContainText("Think of: remainder (%)");
  await press(page, "Hint");
  await press(page, "Open the puzzle");

  await press(page, "Check");
  await expect(page.getByLabel("Blank to fill in")).toBeFocused();
  await page.keyboard.type("-");
  // The solution has the constant first.
  await lay(page, "input(");
  await lay(page, "BOX_SIZE = 6");
  await lay(page, "Full boxes");
  await lay(page, "omelette", 1);
  await press(page, "Check");
  await expect(page.locator(".hb-puzzle [data-fault]")).toContainText("omelette");
  await audit(page);
  await press(page, "Remove one indent");
  await press(page, "Check");
  await expect(reply(page)).toContainText("Not yet.");
  const line = await page.locator(".hb-puzzle li:has(input)").innerText();
  await page.getByLabel("Blank to fill in").fill(line.includes("Full boxes") ? "//" : "%");
  await press(page, "Check");
  await expect(reply(page)).toContainText("Well done!");

  await press(page, "Hint");
  await expect(page.locator(".hb-listing")).toBeHidden();
  await press(page, "Show the solution");
  await expect(page.locator(".hb-listing")).toBeInViewport();
  await press(page, "Puzzle");
  await expect(editor(page)).toHaveText(own.replace("\n", ""));
  await page.evaluate(() => localStorage.clear());
});
