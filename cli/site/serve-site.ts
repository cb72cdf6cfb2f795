import { writeFileSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join, sep } from "node:path";
import { parseOptions } from "../../integrations/herbarium/options.ts";
import { getSite } from "../../integrations/herbarium/site/current.ts";
import { createUrls } from "../../integrations/herbarium/site/urls.ts";
import { CODE, layOutPackages, PACKAGE } from "./installation.ts";
import { importAstro } from "./installed-astro.ts";
import { throwPlainly } from "./plain-failure.ts";
import { canReach } from "./reach.ts";
import { makeScratchFolder } from "./scratch.ts";
import type { Settings } from "./settings.ts";
import { enterWorkspace, type Log } from "./workspace.ts";

export interface ServerOptions {
  /** If it is taken, the next free one is used. */
  readonly port: number;
  /** Whether other machines of the network may connect. */
  readonly host: boolean;
}

/** Serves until the process ends. Gives the addresses of the site, once the programs are tagged. */
export async function serveSite(
  place: string,
  settings: Settings,
  server: ServerOptions,
  log: Log,
): Promise<string[]> {
  const { dev } = await importAstro();
  const customCss = settings.options.customCss?.map((sheet) => reachableSheet(sheet, place));
  const options = { ...settings.options, ...(customCss && { customCss }) };
  const config = enterWorkspace(place, { ...settings, options }, log);
  // Under pnpm, each package is in a folder of its own.
  const [, ...packages] = Array.from(layOutPackages(PACKAGE).values(), ({ folder }) => folder);
  const allow = [config.root, CODE, ...packages, ...(customCss ?? [])];
  const vite = { ...config.vite, server: { fs: { allow } } };
  const { address } = await dev({ ...config, vite, server, logLevel: "error" }).catch(
    (error: unknown) => throwPlainly(error, place),
  );
  // A mistake in the content is logged, and the server waits for it to be mended.
  await Promise.allSettled([getSite()]);
  const { prefix } = parseOptions(settings.options);
  const urls = createUrls({
    base: settings.base,
    prefix,
    trailingSlash: "ignore",
    format: "directory",
  });
  const hosts = ["localhost", ...(server.host ? networkAddresses() : [])];
  return hosts.map((host) => `http://${host}:${address.port}${urls.page("")}`);
}

/** The dev server asks for a sheet by a URL, which a `#` cuts short. An import is read as a path. */
function reachableSheet(sheet: string, place: string): string {
  if (canReach(place, sheet)) return sheet;
  const importer = join(makeScratchFolder(place), "import.css");
  writeFileSync(importer, `@import ${JSON.stringify(sheet.replaceAll(sep, "/"))};\n`);
  return importer;
}

/** Astro gives these too, but not in version 5. */
function networkAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => address);
}
