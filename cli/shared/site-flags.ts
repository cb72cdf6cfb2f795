import { InvalidArgumentError, type Command } from "commander";
import { isLocale, LOCALE_CHOICES } from "../../integrations/herbarium/locales/names.ts";
import type { Settings } from "../site/settings.ts";
import type { Log } from "../site/workspace.ts";
import {
  appended,
  addTagSettingFlags,
  layoutOption,
  type TagSettingFlags,
} from "./tagging-flags.ts";
import { printable } from "./warnings.ts";

/** The flags of the commands that make a site. */
export interface SiteFlags extends TagSettingFlags {
  readonly config?: string;
  readonly locale?: string;
  readonly unpublished?: string[];
  readonly statementOnly?: string[];
  readonly css?: string[];
  readonly cache: boolean;
}

export const siteLog: Log = {
  info: (message) => console.log(message),
  warn: (message) => console.error(printable(message)),
  error: (message) => console.error(printable(message)),
};

export function addSiteFlags(command: Command): Command {
  command
    .argument("[directory]", "the folder of programs (default: `content` in herbarium.yaml)")
    .option("--config <file>", "the settings (default: the nearest herbarium.yaml)")
    .option("--base <path>", "the path of the site on its host, such as /course/ (default: /)")
    .option("--title <text>", "the name of the catalogue")
    .option("--description <text>", "a sentence for its home page")
    .option("--locale <language>", `the language of the site: ${LOCALE_CHOICES}`, checkedLocale)
    .option("--unpublished <pattern>", "programs to keep out of the site (repeatable)", appended)
    .option("--statement-only <pattern>", "programs whose code to keep out (repeatable)", appended)
    .option("--publish-solutions", "publish the solutions that are hidden from students")
    .option("--data-files", "publish the data files that statements link to")
    .option("--fold-solutions", "show code only after a click")
    .option("--practice", "let students write, run and check their answers in the page")
    .option("--css <file>", "a style sheet to add (repeatable)", appended)
    .option("--public <folder>", "files to publish as they are, such as data");
  return addTagSettingFlags(command, "full", "taxonomy.tsv in the folder's parent, else built in")
    .option("--descriptions <file>", "a YAML file that describes taxa")
    .addOption(layoutOption())
    .option("-g, --glob <glob>", "the files to take, as for collect")
    .option("-e, --skip <pattern>", "the file names to leave out, as for collect")
    .option("--no-cache", "neither read nor write the cache of tags")
    .option("--allow-shell", "let named pipelines run their shell commands");
}

function checkedLocale(locale: string): string {
  if (isLocale(locale)) return locale;
  throw new InvalidArgumentError(`Allowed choices are ${LOCALE_CHOICES}.`);
}

/** A flag that is not renamed here bears the name of its setting. */
export async function settingsOf(command: Command, flags: SiteFlags): Promise<Settings> {
  const { resolveSettings } = await import("../site/settings.ts");
  const { config, unpublished, statementOnly, css, cache, cleanup, features, ...others } = flags;
  const choices = {
    ...others,
    content: command.args[0],
    publish: { never: unpublished, statement: statementOnly },
    customCss: css,
    features: features && [...features],
    cache: cache ? undefined : (false as const),
    cleanup: command.getOptionValueSource("cleanup") === "cli" ? cleanup : undefined,
  };
  const settings = resolveSettings(choices, config);
  if (settings.file) console.log(`Following ${settings.file}`);
  return settings;
}
