import { isAlias, isMap, isScalar, LineCounter, parseDocument } from "yaml";
import { HerbariumError, type Problem } from "../../src/model/problem.ts";
import { didYouMean } from "../../src/model/suggest.ts";
import { readText } from "../../src/sources/read-text.ts";
import {
  OPTION_NAMES,
  parseOptions,
  type HerbariumOptions,
} from "../../integrations/herbarium/options.ts";

const OWN_KEYS = ["out", "site", "base", "public"] as const;

/** Building a colleague's folder must never run code that came with it. */
const REFUSED = new Map([
  ["allowShell", "Add --allow-shell to the command instead."],
  ["components", "Components of your own need an Astro project: npx astro add astro-herbarium"],
]);

/** What `herbarium.yaml` or the command line says: the integration's options, and a few more. */
export type Choices = HerbariumOptions &
  Partial<Record<(typeof OWN_KEYS)[number], string | undefined>>;

export function readSettingsFile(file: string): Choices {
  const lineCounter = new LineCounter();
  const document = parseDocument(readText(file), { lineCounter, prettyErrors: false });
  const faultAt = (offset: number, problem: Problem): HerbariumError =>
    new HerbariumError({ ...problem, file, line: lineCounter.linePos(offset).line });

  const { errors, contents } = document;
  const hint = "Write one setting a line, as in `title: Python 101`, and quote unusual texts.";
  if (errors[0]) {
    throw faultAt(errors[0].pos[0], { message: `invalid YAML: ${errors[0].message}`, hint });
  }
  if (contents === null) return {};
  if (!isMap(contents)) throw faultAt(0, { message: "this is not a list of settings", hint });

  const choices = new Map<string, unknown>();
  for (const { key, value } of contents.items) {
    const name = isScalar(key) ? String(key.value) : "";
    if (isAlias(value) && !value.resolve(document)) {
      throw faultAt(key.range[0], { message: "invalid YAML: a text starts with *", hint });
    }
    const choice: unknown = value?.toJS(document) ?? undefined;
    const problem = checkChoice(name, choice);
    if (problem) throw faultAt(key.range[0], { ...problem, hint: problem.hint ?? hint });
    if (choice !== undefined) choices.set(name, choice);
  }
  return Object.fromEntries(choices);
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
