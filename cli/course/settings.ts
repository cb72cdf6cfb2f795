import type { Command } from "commander";
import { relative } from "node:path";
import { parseOptions, type Options } from "../../integrations/herbarium/options.ts";
import type { PackageSettings } from "../../src/practice/packages/distribution.ts";
import { resolveSettings } from "../site/settings.ts";
import type { CourseFlags } from "./flags.ts";

export interface CourseSettings extends CourseFlags {
  readonly directory: string;
  readonly tolerance?: number;
  readonly locale: string;
  readonly descriptions: string | undefined;
  readonly secrecy: Pick<Options, "publish" | "publishSolutions">;
  readonly dataFiles: boolean;
  readonly practice: boolean;
  readonly packages: PackageSettings | undefined;
}

/** The flags, completed by `herbarium.yaml`, so that programs get the same taxa as on the site. */
export function courseSettings(command: Command, directory: string | undefined): CourseSettings {
  const flags = command.opts<CourseFlags>();
  const { options } = resolveSettings({ content: directory }, flags.config);
  const cleanup = command.getOptionValueSource("cleanup") === "cli" ? undefined : options.cleanup;
  const { taxonomy, features, glob, skip, packages } = options;
  const { layout, roles, formats, exercises, publish, publishSolutions, dataFiles } =
    parseOptions(options);
  return {
    taxonomy,
    features: features?.map(shorten),
    glob,
    skip,
    layout,
    roles,
    formats,
    exercises,
    lang: options.lang ?? options.locale,
    secrecy: { publish, publishSolutions },
    dataFiles,
    practice: options.practice ?? false,
    packages: packages ? { packages, cache: flags.cache ?? options.cache } : undefined,
    ...flags,
    cleanup: cleanup ?? flags.cleanup,
    directory: directory ?? shorten(options.content),
    locale: options.locale ?? "en",
    descriptions: options.descriptions,
  };
}

/** Messages name files as a teacher would type them. */
function shorten(path: string): string {
  return relative(".", path) || ".";
}
