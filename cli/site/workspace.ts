import type { AstroInlineConfig, AstroIntegration } from "astro";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import herbarium from "../../integrations/herbarium/index.ts";
import { locateModules } from "./installed-astro.ts";
import { throwPlainly } from "./plain-failure.ts";
import { makeScratchFolder } from "./scratch.ts";
import type { Settings } from "./settings.ts";

/** Where the integration's messages go, without the times and tags that Astro would add. */
export type Log = Record<"info" | "warn" | "error", (message: string) => void>;

/**
 * Makes an Astro project that lasts as long as the process, and enters it: Astro writes in its
 * root and in the working directory, and neither must be the teacher's folder.
 */
export function enterWorkspace(
  place: string,
  settings: Settings,
  log: Log,
): AstroInlineConfig & { root: string } {
  const root = makeScratchFolder(place);
  try {
    symlinkSync(locateModules(), join(root, "node_modules"), "junction");
    writeFileSync(join(root, "package.json"), '{ "type": "module" }');
    mkdirSync(join(root, "src/pages"), { recursive: true });
  } catch (error) {
    throwPlainly(error, place);
  }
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
    vite: { cacheDir: join(root, ".cache/vite") },
  };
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
