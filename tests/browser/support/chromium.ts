import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * The headless shell that npm installs takes half the processor time of a full browser, but only
 * runs on Linux. Elsewhere this gives a Chromium on the PATH, or nothing, for Playwright's own.
 */
export async function findChromium(): Promise<string | undefined> {
  if (process.platform === "linux") {
    const { default: bundled } = await import("@sparticuz/chromium");
    const shell = await bundled.executablePath();
    if (spawnSync(shell, ["--version"]).status === 0) return shell;
  }
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return names.flatMap((name) => folders.map((it) => join(it, name))).find(existsSync);
}
