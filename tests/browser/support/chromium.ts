import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Playwright downloads no browser here: it drives the one on PATH, or the one in an npm package. */
export async function findChromium(): Promise<string> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const installed = names.flatMap((name) => folders.map((it) => join(it, name))).find(existsSync);
  if (installed) return installed;
  const { default: bundled } = await import("@sparticuz/chromium");
  return bundled.executablePath();
}
