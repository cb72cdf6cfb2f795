import type { AstroConfig } from "astro";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { taxonomyBeside } from "../../../src/catalogue/tag-settings.ts";
import type { CatalogueOptions } from "../../../src/catalogue/types.ts";
import { locatePackages } from "../../../src/practice/packages/source.ts";
import { LOCALES } from "../locales/names.ts";
import type { Options } from "../options.ts";
import { anyPattern } from "../site/gate/patterns.ts";

/** Where the teacher's files are, as absolute paths. */
export interface Inputs {
  readonly root: string;
  /** Astro copies this one to the output as it is. */
  readonly publicFolder: string;
  readonly catalogue: CatalogueOptions;
  readonly descriptions: string;
  readonly packages: Options["packages"];
  /** The file or folder of a language that is not built in. */
  readonly ownLanguage: string | undefined;
  /** The content folder and the files outside it that change the site, existing or not. */
  readonly watched: readonly string[];
}

export function locateInputs(options: Options, config: AstroConfig): Inputs {
  const root = fileURLToPath(config.root);
  const locate = (path: string): string => resolve(root, path);
  const directory = locate(options.content);
  const taxonomy = options.taxonomy && locate(options.taxonomy);
  const features = options.features.map(locate);
  const descriptions = locate(options.descriptions ?? join(directory, "descriptions.yaml"));
  const ownLanguage = LOCALES.includes(options.locale) ? undefined : locate(options.locale);
  const {
    cleanup,
    glob,
    skip,
    cache = join(fileURLToPath(config.cacheDir), "herbarium"),
  } = options;

  return {
    root,
    publicFolder: fileURLToPath(config.publicDir),
    catalogue: {
      directory,
      cleanup,
      glob,
      skip,
      layout: options.layout,
      roles: options.roles,
      formats: options.formats,
      exercises: options.exercises,
      locale: options.lang ?? options.locale,
      isWithheld: anyPattern(options.publish.never),
      taxonomy,
      features,
      cache: cache && locate(cache),
    },
    descriptions,
    packages: locatePackages(options.packages, root),
    ownLanguage,
    watched: [
      directory,
      taxonomy ?? taxonomyBeside(directory),
      descriptions,
      ...(ownLanguage ? [ownLanguage] : []),
      ...features,
      ...Object.values(options.pipelines).flatMap((it) =>
        typeof it === "string" ? locate(it) : [],
      ),
    ],
  };
}
