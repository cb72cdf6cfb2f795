import type { AstroIntegration } from "astro";
import { supportBrowserLibraries } from "./hooks/browser-libraries.ts";
import { surviveResets } from "./hooks/cascade.ts";
import { localeOfHost } from "./hooks/default-locale.ts";
import { serveInDevelopment } from "./hooks/dev-server.ts";
import { inspectHost } from "./hooks/host.ts";
import { supportLinkedPackages } from "./hooks/linked-packages.ts";
import { plainly } from "./hooks/plain-errors.ts";
import { requirePrerenderingInNode } from "./hooks/prerender-in-node.ts";
import { openSession, type Session } from "./hooks/session.ts";
import { writeSitemap } from "./hooks/sitemap.ts";
import { warnIfTooLarge } from "./hooks/site-size.ts";
import { stopLeaks } from "./hooks/stop-leaks.ts";
import { linkStyleSheets } from "./hooks/style-sheets.ts";
import { virtualModules } from "./hooks/virtual-modules.ts";
import { writeFiles } from "./hooks/write-files.ts";
import { parseOptions, type HerbariumOptions } from "./options.ts";
import { listRoutes } from "./routes.ts";

export type { HerbariumOptions };

/** Tags a folder of Python programs and adds their catalogue to the site. */
export default function herbarium(userOptions: HerbariumOptions = {}): AstroIntegration {
  const options = plainly(() => parseOptions(userOptions));
  let session: Session;

  return {
    name: "astro-herbarium",
    hooks: {
      "astro:config:setup": ({ command, config, injectRoute, updateConfig }) => {
        const host = plainly(() => inspectHost(config));
        for (const route of listRoutes(options, host)) injectRoute(route);
        updateConfig({
          vite: {
            plugins: [
              virtualModules(() => session),
              supportLinkedPackages(),
              supportBrowserLibraries(command === "dev"),
              surviveResets(options),
              linkStyleSheets(),
              requirePrerenderingInNode(command === "dev"),
            ],
          },
        });
      },
      "astro:config:done": ({ config, logger }) => {
        const locale = userOptions.locale ?? localeOfHost(config) ?? options.locale;
        session = openSession({ ...options, locale }, config, logger);
      },
      "astro:server:setup": ({ server }) => serveInDevelopment(server, session),
      "astro:build:start": async () => {
        await session.site();
        session.enforceStrictness();
      },
      "astro:build:generated": async ({ dir }) => {
        writeFiles(dir, await session.site(), session.urlConfig);
        session.enforceStrictness();
      },
      "astro:build:done": async ({ dir, pages }) => {
        const site = await session.site();
        writeSitemap(dir, pages, session);
        plainly(() => stopLeaks(dir, site));
        warnIfTooLarge(dir, session.logger);
      },
    },
  };
}
