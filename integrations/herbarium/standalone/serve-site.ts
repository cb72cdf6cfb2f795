import { parseOptions } from "../options.ts";
import { getSite } from "../site/current.ts";
import { createUrls } from "../urls/urls.ts";
import { importAstro } from "./installed-astro.ts";
import { throwPlainly } from "./plain-failure.ts";
import type { Settings } from "./settings.ts";
import { enterWorkspace, type Log } from "./workspace.ts";

export interface ServerOptions {
  /** If it is taken, the next free one is used. */
  readonly port: number;
  /** Whether other machines of the network may connect. */
  readonly host: boolean;
  readonly open: boolean;
}

/** Serves until the process ends. Gives the addresses of the site, once the programs are tagged. */
export async function serveSite(
  settings: Settings,
  server: ServerOptions,
  log: Log,
): Promise<string[]> {
  const { dev } = await importAstro();
  const config = enterWorkspace(settings, log);
  const { resolvedUrls } = await dev({ ...config, server, logLevel: "error" }).catch(throwPlainly);
  // A mistake in the content is logged, and the server waits for it to be mended.
  await Promise.allSettled([getSite()]);
  const { prefix } = parseOptions(settings.options);
  const urls = createUrls({
    base: settings.base,
    prefix,
    trailingSlash: "ignore",
    format: "directory",
  });
  const origins = [...resolvedUrls.local, ...resolvedUrls.network];
  return origins.map((origin) => new URL(urls.page(""), origin).href);
}
