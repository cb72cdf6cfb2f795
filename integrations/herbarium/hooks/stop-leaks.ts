import { rmSync } from "node:fs";
import { relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { HerbariumError } from "../../../src/model/problem.ts";
import type { Site } from "../site/types.ts";

/** Throws if the output holds a line of what is held back. Such files are first deleted. */
export function stopLeaks(output: URL, site: Site): void {
  const folder = fileURLToPath(output);
  const leaks = site.findLeaks(folder);
  for (const { page } of leaks) rmSync(page);
  // Lists and indexes only repeat a program's page, which tells more of where the line comes from.
  const leak =
    leaks.find(({ page }) => relative(folder, page).split(sep).includes("programs")) ?? leaks[0];
  if (!leak) return;
  // The line itself is not quoted, since the log of a build may be public.
  throw new HerbariumError({
    file: leak.file,
    message: `a line that is held back here stands in ${relative(folder, leak.page).replaceAll(sep, "/")}`,
    hint: "Take it out of the text or the file which that comes from, or hold that one back too.",
  });
}
