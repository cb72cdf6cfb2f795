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
  const [leak] = leaks.toSorted((a, b) => Number(isDerived(a.page)) - Number(isDerived(b.page)));
  if (!leak) return;
  // The line itself is not quoted, since the log of a build may be public.
  throw new HerbariumError({
    file: leak.file,
    message: `a line that is held back here stands in ${relative(folder, leak.page).replaceAll(sep, "/")}`,
    hint: "Take it out of the text or the file which that comes from, or hold that one back too.",
  });
}

/** An index only repeats what a page says, and tells less of where it comes from. */
function isDerived(page: string): boolean {
  return /[\\/](data[\\/]v\d+|catalogue|taxa)[\\/]/.test(page);
}
