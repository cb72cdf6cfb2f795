import type { Page } from "@playwright/test";
import { audit } from "../support/audit.ts";
import {
  answer,
  editor,
  expect,
  open,
  press,
  reply,
  STARTED,
  submit,
  test,
} from "../support/workbench.ts";

const slider = (page: Page) => page.getByRole("slider");
const variables = (page: Page) => page.getByRole("group", { name: "Variables" });
const changed = (page: Page) => variables(page).locator("[data-changed]");
const printed = (page: Page) => page.getByRole("group", { name: "Output so far" });
const line = (page: Page) => page.locator(".cm-line[data-step]");

test("Step goes forwards and back through a run, and through a failing test", async ({
  page,
  demo,
}) => {
  await open(page, demo.urls.program("lists/picnic.py"));
  const code = `def add(items, item):
    items.append(item)
    return len(items)
bag = ["<b>"]
same = bag
count = add(bag, input("What? "))
count %= 2
print(count)`;
  await submit(page, "Step", code);
  await answer(page, "tea");
  await expect(slider(page)).toBeFocused();
  await expect(slider(page)).toHaveAttribute(
    "aria-valuetext",
    "Step 1 of 10. Line 1 is about to run.",
  );
  for (let step = 1; step < 6; step += 1) await page.keyboard.press("ArrowRight");
  await expect(line(page)).toHaveText("return len(items)");
  await expect(variables(page).locator(".hb-compound")).toHaveText(["list0'<b>'1'tea'"]);
  await expect(variables(page)).toContainText(/bagsame.*add\(\)itemsthe same list as bag/);
  await expect(changed(page)).toHaveText(["1'tea'"]);
  await expect(printed(page)).toHaveText("What? tea");
  await audit(page);

  await page.keyboard.press("End");
  await expect(printed(page)).toHaveText("What? tea\n0");
  await expect(page.locator(".hb-stepper")).toContainText("The program has finished.");
  await press(page, "Previous step");
  await expect(changed(page)).toHaveText("count0was 2");
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(".hb-stepper .hb-chip").first()).toContainText("%", STARTED);
  await editor(page).press("x");
  await expect(slider(page)).toHaveCount(0);

  await submit(page, "Step", "n = 1\nwhile n:\n    pass");
  await expect(reply(page)).toContainText(/first 1,000 steps.*n = 1 never changed/);

  await page.setViewportSize({ width: 375, height: 700 });
  await open(page, demo.urls.program("functions/tide_table/solution.py"));
  await submit(page, "Check", "def next_tide(hour, minute):\n    return hour + 12, minute + 25");
  await expect(reply(page).getByRole("heading").first()).toHaveText("test_next_hour", STARTED);
  await expect(reply(page).locator("dl").first().locator("mark")).toHaveText([
    "16",
    "15",
    "15",
    "75",
  ]);
  await press(page, "Step");
  await press(page, "Last step");
  await expect(variables(page)).toContainText(/next_tide\(\)hour3minute50resulttuple015175/);
  await expect(line(page)).toBeInViewport();
  await expect(variables(page)).toBeInViewport({ ratio: 1 });
  await page.emulateMedia({ colorScheme: "dark" });
  await audit(page);
  await press(page, "Start again");
});
