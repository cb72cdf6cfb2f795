import type { AstroConfig, AstroIntegrationLogger } from "astro";
import { isDeepStrictEqual } from "node:util";
import { formatProblem, HerbariumError, type Warn } from "../../../src/model/problem.ts";
import { loadLanguage, type Language } from "../locales/language.ts";
import type { Options } from "../options.ts";
import { provideSite } from "../site/current.ts";
import type { Site } from "../site/types.ts";
import { createUrls, type UrlConfig } from "../site/urls.ts";
import { locateInputs, type Inputs } from "./inputs.ts";
import { createSiteLoader } from "./load-site.ts";
import { plainly, withoutStack } from "./plain-errors.ts";

/** One run of Astro: a build, or a dev server until it stops. */
export interface Session {
  readonly options: Options;
  readonly config: AstroConfig;
  readonly logger: AstroIntegrationLogger;
  readonly inputs: Inputs;
  /** As of the last `load`. */
  readonly language: Language;
  readonly urlConfig: UrlConfig;
  /** Reads the content again, after any reading under way and `wait`. Only changes are tagged. */
  load(wait?: () => Promise<void>): Promise<Site>;
  /** What the last `load` gives, even if that one starts in the meantime. */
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
  const readLanguage = (): Language =>
    loadLanguage(inputs.ownLanguage ?? options.locale, options.strings);
  let language = plainly(readLanguage);
  const { base, trailingSlash, build } = config;
  const urlConfig = { base, trailingSlash, format: build.format, prefix: options.prefix };
  let warnings = new Set<string>();
  // The dev server repeats a warning only if its cause has gone and come back.
  let earlier = new Set<string>();
  const warn: Warn = (problem) => {
    const text = formatProblem(problem);
    if (!warnings.has(text) && !earlier.has(text)) logger.warn(text);
    warnings.add(text);
  };

  let loadSite: (() => Promise<Site>) | undefined;
  let summary: string | undefined;
  let latest: Promise<Site> | undefined;

  async function loadAfter(previous: unknown, wait?: () => Promise<void>): Promise<Site> {
    await Promise.allSettled([previous]);
    await wait?.();
    [earlier, warnings] = [warnings, new Set()];
    try {
      const edited = inputs.ownLanguage ? readLanguage() : language;
      if (!isDeepStrictEqual(edited, language)) [language, loadSite] = [edited, undefined];
      loadSite ??= createSiteLoader({
        options,
        inputs,
        language,
        urls: createUrls(urlConfig),
        warn,
      });
      const site = await loadSite();
      // The dev server speaks again only when a count changes.
      if (site.summary.join() !== summary) {
        for (const line of site.summary) logger.info(line);
        for (const doubt of site.doubts) logger.warn(doubt);
      }
      summary = site.summary.join();
      return site;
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

  const load: Session["load"] = (wait) => (latest = loadAfter(latest, wait));

  async function site(): Promise<Site> {
    const awaited = latest ?? load();
    await Promise.allSettled([awaited]);
    return awaited === latest ? awaited : site();
  }

  provideSite(site);
  return {
    options,
    config,
    logger,
    inputs,
    get language() {
      return language;
    },
    urlConfig,
    load,
    site,
    enforceStrictness,
  };
}
