import type { AstroInlineConfig, AstroIntegration } from "astro";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import herbarium from "../../integrations/herbarium/index.ts";
import { locateAstro } from "./installed-astro.ts";
import type { Settings } from "./settings.ts";

/** Where the integration's messages go, without the times and tags that Astro would add. */
export type Log = Record<"info" | "warn" | "error", (message: string) => void>;

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Makes an Astro project that lasts as long as the process, and enters it: Astro writes in its
 * root and in the working directory, and neither must be the teacher's folder.
 */
export function enterWorkspace(settings: Settings, log: Log): AstroInlineConfig & { root: string } {
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), "herbarium-")));
  removeOnExit(root);
  const modules = dirname(dirname(locateAstro()));
  symlinkSync(modules, join(root, "node_modules"), "junction");
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  mkdirSync(join(root, "src/pages"), { recursive: true });
  process.chdir(root);

  const { site, base, options } = settings;
  return {
    root,
    configFile: false,
    base,
    ...(site && { site }),
    ...(settings.public && { publicDir: settings.public }),
    integrations: [loggingTo(log, herbarium(options))],
    // One page is rendered while others are being written.
    build: { concurrency: 8 },
    devToolbar: { enabled: false },
    // By default both caches are in node_modules, which is not the workspace's own.
    cacheDir: join(root, ".cache/astro"),
    vite: {
      cacheDir: join(root, ".cache/vite"),
      server: { fs: { allow: [root, modules, PACKAGE] } },
    },
  };
}

function removeOnExit(root: string): void {
  process.once("exit", () => {
    // Windows keeps a folder that is the working directory of a process.
    process.chdir(tmpdir());
    rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

function loggingTo(log: Log, { name, hooks }: AstroIntegration): AstroIntegration {
  return {
    name,
    hooks: {
      ...hooks,
      "astro:config:done": (parameters) => {
        const logger = Object.assign(parameters.logger.fork(name), log);
        return hooks["astro:config:done"]?.({ ...parameters, logger });
      },
    },
  };
}
