import { Command, InvalidArgumentError } from "commander";
import { stringify } from "yaml";
import { builtInFor, loadLanguage } from "../integrations/herbarium/locales/language.ts";
import { isLanguageTag } from "../integrations/herbarium/locales/names.ts";
import { ENTRIES, TERMS } from "../src/taxonomy/default/descriptions.generated.ts";
import { UNDESCRIBED } from "../src/taxonomy/describe.ts";
import type { Term, Translation } from "../src/taxonomy/entries.ts";
import { examples } from "./shared/help.ts";

export const language: Command = new Command("language")
  .description("print every text of the site, to translate it")
  .argument("<tag>", "the language to translate into, such as de or pt-BR", checkedTag)
  .addHelpText(
    "after",
    examples({
      "herbarium language de > de.yaml": "the English texts, to replace by German ones",
      "herbarium dev exercises --locale de.yaml": "see your translation as it grows",
    }),
  )
  .action((lang: string) => {
    const { strings, translation } = loadLanguage(builtInFor(lang) ?? "en");
    const { entries, undescribed = UNDESCRIBED } = translation;
    const taxa = new Map(
      Array.from(ENTRIES, ([taxon, { title, text }]) => [
        taxon,
        { title, text, ...entries?.[taxon] },
      ]),
    );
    const file = { lang, strings, undescribed, taxa, glossary: glossaryOf(translation) };
    process.stdout.write(stringify(file, { lineWidth: 0, aliasDuplicateObjects: false }));
  });

function checkedTag(tag: string): string {
  if (isLanguageTag(tag)) return tag;
  throw new InvalidArgumentError("Give a language tag, such as de or pt-BR.");
}

/** By slot, then by filler. */
function glossaryOf({ terms }: Translation): Record<string, Record<string, Term>> {
  const glossary: Record<string, Record<string, Term>> = {};
  for (const [key, english] of TERMS) {
    const { name, text } = { ...english, ...terms?.[key] };
    const [slot = "", filler = ""] = key.split(/:(.*)/s);
    if (name ?? text) (glossary[slot] ??= {})[filler] = { name, text };
  }
  return glossary;
}
