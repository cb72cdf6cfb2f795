import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Site } from "../site/types.ts";

/** Writes what needs no rendering. As routes, these files would double the cost of a program. */
export function writeFiles(output: URL, { files, options }: Site): void {
  const folder = fileURLToPath(output);
  for (const [path, file] of files) {
    const target = join(folder, options.prefix, path);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, file.read());
  }
  // Without it, GitHub Pages drops every path that starts with an underscore, such as `_astro`.
  const marker = join(folder, ".nojekyll");
  if (!existsSync(marker)) writeFileSync(marker, "");
}
