import type { AstroConfig, AstroIntegrationLogger } from "astro";
import { formatProblem, HerbariumError, type Warn } from "../../../src/problems/problem.ts";
import type { Options } from "../options.ts";
import { provideSite } from "../site/current.ts";
import type { Site } from "../site/types.ts";
import { createUrls, type UrlConfig } from "../urls/urls.ts";
import { locateInputs, type Inputs } from "./inputs.ts";
import { createSiteLoader } from "./load-site.ts";
import { withoutStack } from "./plain-errors.ts";

/** One run of Astro: a build, or a dev server until it stops. */
export interface Session {
  readonly options: Options;
  readonly config: AstroConfig;
  readonly logger: AstroIntegrationLogger;
  readonly inputs: Inputs;
  readonly urlConfig: UrlConfig;
  /** Reads the content again, after any reading under way. Only what changed is tagged. */
  load(): Promise<Site>;
  /** What the last `load` gives. */
  site(): Promise<Site>;
  /** Throws if `strict` is set and there has been a warning. */
  enforceStrictness(): void;
}

export function openSession(
  options: Options,
  config: AstroConfig,
  logger: AstroIntegrationLogger,
): Session {
  const inputs = locateInputs(options, config);
  const { base, trailingSlash, build } = config;
  const urlConfig = { base, trailingSlash, format: build.format, prefix: options.prefix };
  const warnings = new Set<string>();
  const warn: Warn = (problem) => {
    const text = formatProblem(problem);
    if (!warnings.has(text)) logger.warn(text);
    warnings.add(text);
  };

  let loadSite: (() => Promise<Site>) | undefined;
  let latest: Promise<Site> | undefined;

  async function loadAfter(previous: Promise<Site> | undefined): Promise<Site> {
    await Promise.allSettled([previous]);
    try {
      loadSite ??= createSiteLoader({ options, inputs, urls: createUrls(urlConfig), warn });
      return await loadSite();
    } catch (error) {
      throw withoutStack(error);
    }
  }

  function enforceStrictness(): void {
    if (!options.strict || warnings.size === 0) return;
    const count = warnings.size === 1 ? "a warning" : `${warnings.size} warnings`;
    const hint = "Mend what is reported above, or turn the option off.";
    throw withoutStack(new HerbariumError({ message: `${count} in strict mode`, hint }));
  }

  const load = (): Promise<Site> => (latest = loadAfter(latest));
  const site = (): Promise<Site> => latest ?? load();
  provideSite(site);
  return { options, config, logger, inputs, urlConfig, load, site, enforceStrictness };
}
