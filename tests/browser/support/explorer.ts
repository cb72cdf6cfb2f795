import { expect, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { BLANK, encodeState } from "../../../integrations/herbarium/site/links/explorer-state.ts";
import type { ServedSite } from "./fixtures.ts";

export const command = (operation: string, ...data: unknown[]) => ({ operation, data });

/** Opens the explorer on commands or on a text, and waits for it to have run them. */
export async function explore(
  page: Page,
  site: ServedSite,
  pipeline: object[] | string,
  state = {},
) {
  const text = typeof pipeline === "string" ? pipeline : JSON.stringify(pipeline);
  await page.goto("about:blank");
  await page.goto(site.urls.page("explorer") + encodeState({ ...BLANK, pipeline: text, ...state }));
  await settled(page);
}

export const settled = (page: Page) =>
  expect(page.locator(".hb-results")).toHaveAttribute("aria-busy", "false");

/** The paths and costs on show, in order. */
export const ranking = (page: Page) =>
  page
    .locator(".hb-result:visible")
    .evaluateAll((rows) =>
      rows.map(({ dataset }) => [dataset.program, dataset.cost ? Number(dataset.cost) : null]),
    );

export const expectPrograms = (page: Page, paths: string[]) =>
  expect.poll(async () => (await ranking(page)).map(([path]) => path).sort()).toEqual(paths);

export async function showAll(page: Page) {
  const more = page.locator(".hb-more:visible");
  while (await more.count()) await more.first().click();
}

export async function downloaded(page: Page, button: string) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: button }).click();
  return readFileSync(await (await download).path(), "utf8");
}
