import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { formerPages } from "../features/taxonomy/former-pages.ts";
import type { Site } from "../site/types.ts";
import type { UrlConfig } from "../site/urls.ts";

/** Writes what needs no rendering. As routes, these files would double the cost of a program. */
export function writeFiles(output: URL, site: Site, { format }: UrlConfig): void {
  const folder = fileURLToPath(output);
  function write(path: string, content: string | Uint8Array): void {
    const target = join(folder, site.options.prefix, path);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content);
  }

  for (const [path, file] of site.files) write(path, file.read());
  for (const [route, html] of formerPages(site))
    write(format === "directory" ? `${route}/index.html` : `${route}.html`, html);
  // Without it, GitHub Pages drops every path that starts with an underscore, such as `_astro`.
  const marker = join(folder, ".nojekyll");
  if (!existsSync(marker)) writeFileSync(marker, "");
}
