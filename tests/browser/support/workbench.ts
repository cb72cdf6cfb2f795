import type { BrowserContext, Page } from "@playwright/test";
import { expect, test as base } from "./fixtures.ts";

export { expect };

/** One browser profile keeps Python's snapshot for all these tests, since making it takes seconds. */
export const test = base.extend<object, { profile: BrowserContext }>({
  profile: [
    async ({ browser }, use) => {
      const profile = await browser.newContext();
      await use(profile);
      await profile.close();
    },
    { scope: "worker" },
  ],
  context: async ({ profile }, use) => {
    await use(profile);
    await profile.unrouteAll();
    await Promise.all(profile.pages().map((page) => page.close()));
  },
});

/** The first run of a page starts Python. */
export const STARTED = { timeout: 90_000 };

export const editor = (page: Page) =>
  page.getByRole("textbox", { name: "Your answer", exact: true });
export const reply = (page: Page) => page.locator(".hb-replies");
export const output = (page: Page) => page.getByRole("log");
export const press = (page: Page, name: string) =>
  page.getByRole("button", { name, exact: true }).click();

export async function open(page: Page, url: string) {
  await page.goto(url);
  await press(page, "Write your answer");
}

export async function submit(page: Page, action: string, code: string) {
  await editor(page).fill(code);
  await press(page, action);
}

export async function answer(page: Page, line: string) {
  await expect(output(page).getByRole("textbox")).toBeFocused(STARTED);
  await page.keyboard.type(`${line}\n`);
}
