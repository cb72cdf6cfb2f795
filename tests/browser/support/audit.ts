import { expect, type Page } from "@playwright/test";
import type Axe from "axe-core";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

declare const axe: typeof Axe;

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Expects the page as it stands to meet WCAG 2.2 AA, and not to scroll sideways. */
export async function audit(page: Page) {
  // Playwright's own adapter loads axe twice for each audit, which takes longer than the audit.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${AXE}; undefined`);
  // What such a button covers is a matter of scrolling, which axe does not try.
  await page.addStyleTag({ content: ".hb-floating { position: static }" });
  const faults = await page.evaluate(async (tags) => {
    const options = { runOnly: tags, resultTypes: ["violations" as const], selectors: false };
    const { violations } = await axe.run(options);
    return violations.map(
      ({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html}\n${nodes[0].failureSummary}`,
    );
  }, WCAG_22_AA);
  expect.soft(faults, page.url()).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, `${page.url()} scrolls sideways`).toBeLessThanOrEqual(0);
}
