import type { AstroIntegrationLogger } from "astro";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { formatProblem } from "../../../src/model/problem.ts";

const GITHUB_PAGES_LIMIT = 1e9;
/** Early enough for a course to grow a little before it stops being published. */
const WARNING_SIZE = 0.8 * GITHUB_PAGES_LIMIT;

/** Only logged, so that `strict` does not fail a site on a host that takes more. */
export function warnIfTooLarge(output: URL, logger: Pick<AstroIntegrationLogger, "warn">): void {
  const bytes = readdirSync(output, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
  if (bytes < WARNING_SIZE) return;
  const relation = bytes > GITHUB_PAGES_LIMIT ? "more than" : "close to";
  logger.warn(
    formatProblem({
      message: `the site takes ${Math.round(bytes / 1e6)} MB, ${relation} the 1 GB that GitHub Pages accepts`,
      hint: "Move large files of the public folder elsewhere, publish fewer programs with `glob` or `skip`, or choose another host.",
    }),
  );
}
