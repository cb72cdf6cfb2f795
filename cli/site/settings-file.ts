import { z } from "zod";
import { HerbariumError, type Problem } from "../../src/model/problem.ts";
import { didYouMean } from "../../src/model/suggest.ts";
import { entriesOf, readYaml } from "../../src/model/yaml.ts";
import { readText } from "../../src/sources/text/read-text.ts";
import {
  OPTION_NAMES,
  parseOptions,
  type HerbariumOptions,
} from "../../integrations/herbarium/options.ts";

const OWN_KEYS = ["out", "site", "base", "public"] as const;

/** Building a colleague's folder must never run code that came with it. */
const REFUSED = new Map([
  ["allowShell", "Add --allow-shell to the command instead."],
  [
    "components",
    "Components of your own need an Astro project, with herbarium() among its integrations.",
  ],
]);

/** What `herbarium.yaml` or the command line says: the integration's options, and a few more. */
export type Choices = HerbariumOptions &
  Partial<Record<(typeof OWN_KEYS)[number], string | undefined>>;

/** Throws a `HerbariumError` at the first setting that is unknown or has a wrong value. */
export function readSettingsFile(file: string): Choices {
  const yaml = readYaml(file, readText(file), { typed: true });
  const hint = "Write one setting a line, as in `title: Python 101`, and quote unusual texts.";
  const choices =
    entriesOf(yaml.parse(z.unknown())) ?? yaml.fail([], "this is not a list of settings", hint);
  for (const [name, choice] of choices) {
    const problem = checkChoice(name, choice);
    if (problem) yaml.fail([name], problem.message, problem.hint ?? hint);
  }
  return Object.fromEntries(choices.filter(([, choice]) => choice !== undefined));
}

function checkChoice(name: string, choice: unknown): Problem | undefined {
  if (REFUSED.has(name)) return { message: `"${name}" is not read here`, hint: REFUSED.get(name) };
  if (OWN_KEYS.some((key) => key === name)) {
    const isText = choice === undefined || typeof choice === "string";
    return isText ? undefined : { message: `invalid option "${name}": expected a text` };
  }
  if (!OPTION_NAMES.includes(name)) {
    const known = [...OPTION_NAMES, ...OWN_KEYS].filter((key) => !REFUSED.has(key));
    const hint = didYouMean(name, known) ?? `The choices are: ${known.join(", ")}.`;
    return { message: `unknown option "${name}"`, hint };
  }
  try {
    parseOptions({ [name]: choice });
    return undefined;
  } catch (error) {
    if (!(error instanceof HerbariumError)) throw error;
    const { message, hint } = error.problem;
    // The integration's hint for a wrong value speaks of Astro's configuration.
    return message.startsWith("unknown") ? { message, hint } : { message };
  }
}
