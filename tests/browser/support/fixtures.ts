import { test as base } from "@playwright/test";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { createUrls, type UrlConfig } from "../../../integrations/herbarium/site/urls.ts";
import { servePages } from "./pages-server.ts";
import { REPOSITORY, type ProjectOptions } from "./project.ts";
import { sharedBuild } from "./shared-build.ts";

export { expect } from "@playwright/test";

export type ServedSite = Awaited<ReturnType<typeof serve>>;

/** `site.urls.program("a.py")` and the like are whole URLs, ready for `page.goto`. */
async function serve(dist: string, config: Partial<UrlConfig> = {}) {
  const { base = "/course/", prefix = "", trailingSlash = "ignore", format = "directory" } = config;
  const { origin, close } = await servePages(dist, base);
  const paths = createUrls({ base, prefix, trailingSlash, format });
  const urls: typeof paths = {
    page: (route) => origin + paths.page(route),
    file: (path) => origin + paths.file(path),
    program: (path) => origin + paths.program(path),
    source: (path) => origin + paths.source(path),
    taxon: (name, page) => origin + paths.taxon(name, page),
    catalogue: (page) => origin + paths.catalogue(page),
  };
  return { dist, origin, base, urls, close };
}

/** Builds the demo once in a run. `HERBARIUM_DEMO_DIST` names a folder that keeps it between runs. */
async function buildDemo(): Promise<string> {
  const kept = process.env.HERBARIUM_DEMO_DIST;
  if (kept && existsSync(kept)) return kept;
  const { dist } = await sharedBuild({
    options: { content: join(REPOSITORY, "content"), practice: true },
    astro: { publicDir: join(REPOSITORY, "public") },
  });
  if (kept) cpSync(dist, kept, { recursive: true });
  return dist;
}

interface WorkerFixtures {
  /** The demo course, under `/course/`. */
  demo: ServedSite;
  /** Serves a small site, which is built once for all tests that give equal options. */
  buildSite: (project: ProjectOptions) => Promise<ServedSite & { log: string }>;
}

export const test = base.extend<object, WorkerFixtures>({
  demo: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const site = await serve(await buildDemo());
      await use(site);
      site.close();
    },
    { scope: "worker", timeout: 300_000 },
  ],

  buildSite: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const cleanups: (() => void)[] = [];
      await use(async (options) => {
        const { dist, base, log } = await sharedBuild(options);
        const { trailingSlash, build } = (options.astro ?? {}) as {
          trailingSlash?: "never";
          build?: { format?: "file" };
        };
        const { prefix } = (options.options ?? {}) as { prefix?: string };
        const site = await serve(dist, { base, prefix, trailingSlash, format: build?.format });
        cleanups.push(site.close);
        return { ...site, log };
      });
      cleanups.forEach((cleanup) => cleanup());
    },
    { scope: "worker" },
  ],
});
