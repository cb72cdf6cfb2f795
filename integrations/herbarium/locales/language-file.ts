import { z } from "zod";
import { didYouMean } from "../../../src/model/suggest.ts";
import { entriesOf, readYaml, type YamlFile } from "../../../src/model/yaml.ts";
import { readText } from "../../../src/sources/text/read-text.ts";
import { ENTRIES } from "../../../src/taxonomy/default/descriptions.generated.ts";
import { ENGLISH } from "./en/index.ts";
import type { Messages } from "./format.ts";
import { isLanguageTag } from "./names.ts";
import { replacementsSchema } from "./schema.ts";

const entry = z.strictObject({ title: z.string(), text: z.string() }).partial().default({});
const term = z.strictObject({ name: z.string(), text: z.string() }).partial().default({});

const schema = z.strictObject({
  lang: z.string().refine(isLanguageTag, 'expected a tag such as "de" or "pt-BR"').optional(),
  strings: replacementsSchema.default({}),
  taxa: z.record(z.string(), entry).default({}),
  glossary: z.record(z.string(), z.record(z.string(), term).default({})).default({}),
  undescribed: z.strictObject({ root: z.string(), child: z.string() }).optional(),
});

/** One YAML file of a language. Each may hold any part of it. */
export type LanguageFile = z.output<typeof schema>;

/** Throws a `HerbariumError` at the first key or placeholder that English does not have. */
export function readLanguageFile(file: string): LanguageFile {
  const yaml = readYaml(file, readText(file));
  const language = yaml.parse(schema);
  checkPlaceholders(yaml, language);
  const unknown = Object.keys(language.taxa).find((taxon) => !ENTRIES.has(taxon));
  if (unknown === undefined) return language;
  const hint = didYouMean(unknown, ENTRIES.keys()) ?? "Describe your own in descriptions.yaml.";
  return yaml.fail(["taxa", unknown], `"${unknown}" is not a built-in taxon`, hint);
}

/** A placeholder that was translated with the words around it would never be filled. */
function checkPlaceholders(yaml: YamlFile, { strings }: LanguageFile): void {
  const english = new Map<string, Messages>(Object.entries(ENGLISH));
  for (const [area, messages] of Object.entries(strings)) {
    for (const [key, message] of entriesOf(messages) ?? []) {
      const known = placeholdersOf(english.get(area)?.[key]);
      const unknown = placeholdersOf(message).find((name) => !known.includes(name));
      if (unknown === undefined) continue;
      const hint = known.length > 0 ? `This text has: ${known.join(", ")}.` : "This text has none.";
      yaml.fail(["strings", area, key], `unknown placeholder ${unknown}`, hint);
    }
  }
}

function placeholdersOf(message: unknown): string[] {
  const text = typeof message === "object" ? `{count} ${JSON.stringify(message)}` : message;
  return typeof text === "string" ? [...new Set(text.match(/\{[\p{L}\w]+\}/gu))] : [];
}
