import { rmSync } from "node:fs";
import { relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { counted } from "../../../src/model/counted.ts";
import { groupBy } from "../../../src/model/group-by.ts";
import { HerbariumError } from "../../../src/model/problem.ts";
import { compareNames } from "../../../src/model/tags.ts";
import type { Site } from "../site/types.ts";

/** Throws if the output holds a line of what is held back. Such files are first deleted. */
export function stopLeaks(output: URL, site: Pick<Site, "findLeaks">): void {
  const folder = fileURLToPath(output);
  const leaks = site
    .findLeaks(folder)
    .sort((a, b) => compareNames(a.file, b.file) || a.line - b.line);
  if (leaks.length === 0) return;
  for (const { page } of leaks) rmSync(page, { force: true });
  // The lines themselves are not quoted, since the log of a build may be public.
  const hits = Array.from(
    groupBy(leaks, ({ file, line }) => `${file}:${line}`),
    ([place, own]) => {
      const pages = own.map(({ page }) => relative(folder, page).replaceAll(sep, "/"));
      // Lists and indexes only repeat a program's page, which tells more of where a line comes from.
      const telling = pages.filter((page) => page.split("/").includes("programs"));
      return `  ${place} stands in ${(telling.length > 0 ? telling : pages).join(", ")}`;
    },
  );
  throw new HerbariumError({
    message: [`the site has ${counted(hits.length, "line")} of what is held back:`, ...hits].join(
      "\n",
    ),
    hint: "Take each out of the text that repeats it, or hold that text back too. If students may see one, add its place to publish.allow.",
  });
}
