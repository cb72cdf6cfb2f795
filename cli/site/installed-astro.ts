import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import satisfies from "semver/functions/satisfies.js";
import { z } from "zod";
import { HerbariumError } from "../../src/model/problem.ts";
import { findModules, PACKAGE } from "./installation.ts";

const MANIFEST = z.object({ version: z.string(), engines: z.object({ node: z.string() }) });

/** On a Node that is too old, Astro's own modules fail with errors that name no cause. */
export async function importAstro(): Promise<typeof import("astro")> {
  const manifest = readFileSync(join(locateModules(), "astro/package.json"), "utf8");
  const { version, engines } = MANIFEST.parse(JSON.parse(manifest));
  if (!satisfies(process.versions.node, engines.node, { includePrerelease: true })) {
    throw new HerbariumError({
      message: `Astro ${version} needs Node ${engines.node}, and this is Node ${process.versions.node}`,
      hint: "Install a newer Node from https://nodejs.org, or an older Astro: npm install astro@5",
    });
  }
  // Whoever runs `herbarium` has never been told of Astro's requests, nor how to refuse them.
  process.env.ASTRO_TELEMETRY_DISABLED = "1";
  process.env.ASTRO_DISABLE_UPDATE_CHECK = "true";
  return import("astro");
}

/** The `node_modules` in which Herbarium finds Astro. Its other dependencies are there too. */
export function locateModules(): string {
  const modules = findModules("astro", PACKAGE);
  if (modules !== undefined) return realpathSync(modules);
  const message = "a site needs Astro, which is not installed";
  throw new HerbariumError({ message, hint: "Run: npm install astro" });
}
