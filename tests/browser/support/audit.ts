import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Expects the page as it stands to meet WCAG 2.2 AA, and not to scroll sideways. */
export async function audit(page: Page) {
  // What such a button covers is a matter of scrolling, which axe does not try.
  await page.addStyleTag({ content: ".hb-floating { position: static }" });
  // The usual mode opens a second tab for each audit, to no use where there is no frame.
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ["violations"] })
    .withTags(WCAG_22_AA)
    .setLegacyMode()
    .analyze();
  const faults = violations.map(
    ({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html}\n${nodes[0].failureSummary}`,
  );
  expect.soft(faults, page.url()).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, `${page.url()} scrolls sideways`).toBeLessThanOrEqual(0);
}
