import { InvalidArgumentError, Option, type Command } from "commander";
import type { CatalogueOptions } from "../../src/catalogue/types.ts";
import type { Cleanup } from "../../src/python/types.ts";
import { LAYOUTS } from "../../src/sources/conventions/settings.ts";
import { progressBar } from "./progress.ts";

/** The flags that decide the tags of one program. */
export interface TagSettingFlags {
  readonly cleanup: Cleanup;
  readonly taxonomy?: string;
  readonly features?: readonly string[];
}

/** The flags of every command that tags a folder. */
export interface TaggingFlags
  extends
    TagSettingFlags,
    Pick<CatalogueOptions, "layout" | "roles" | "formats" | "exercises" | "syllabus"> {
  /** The language whose versions of files are read. */
  readonly lang?: string | undefined;
  readonly glob?: string;
  readonly skip?: string;
  readonly cache?: string | false;
  readonly jobs?: number;
}

export function addTagSettingFlags(command: Command, cleanup: Cleanup, taxonomy: string): Command {
  return command
    .addOption(
      new Option("-c, --cleanup <how>", "remove comments, docstrings and the main guard, or not")
        .choices(["full", "none"])
        .default(cleanup),
    )
    .option("-t, --taxonomy <file>", `a TSV file that maps labels onto taxa (default: ${taxonomy})`)
    .option("--features <file>", "a Markdown file of your own features (repeatable)", appended);
}

export function addTaggingFlags(command: Command): Command {
  return addTagSettingFlags(command, "full", "taxonomy.tsv in the folder's parent, else built in")
    .addOption(layoutOption())
    .option("-g, --glob <glob>", "the files to take (default: all scripts, Markdown and notebooks)")
    .option(
      "-e, --skip <pattern>",
      String.raw`the file names to leave out (default: (__init__|setup|.*[-_]tests?)\.py)`,
    )
    .option("--cache <folder>", "where to keep tags between runs (default: your cache folder)")
    .option("--no-cache", "neither read nor write the cache")
    .option("-j, --jobs <count>", "how many threads to tag with (default: by size)", threadCount);
}

export function layoutOption(): Option {
  const help =
    "find folders and sheets of exercises, list only those of the rules, or take each file as one (default: auto, but files for collect)";
  return new Option("--layout <how>", help).choices(LAYOUTS);
}

export function catalogueOptions(directory: string, flags: TaggingFlags): CatalogueOptions {
  const { cleanup, taxonomy, features, glob, skip, cache, jobs } = flags;
  const { layout, roles, formats, exercises, lang, syllabus } = flags;
  const onProgress = progressBar();
  const files = {
    directory,
    glob,
    skip,
    layout,
    roles,
    formats,
    exercises,
    locale: lang,
    syllabus,
  };
  return { ...files, cleanup, taxonomy, features, cache, jobs, onProgress };
}

/** Lets a flag be repeated. */
export function appended(value: string, previous: readonly string[] = []): string[] {
  return [...previous, value];
}

function threadCount(value: string): number {
  if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= 64) return Number(value);
  throw new InvalidArgumentError("Give a number from 1 to 64.");
}
