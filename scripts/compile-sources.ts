/** Lists the languages of the lexicon and the tools' conventions, so that a new one is one file. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";
import { MEANINGS } from "../src/sources/lexicon/meanings.ts";

const SOURCES = new URL("../src/sources/", import.meta.url);
const LANGUAGE = z.partialRecord(z.enum(Object.keys(MEANINGS)), z.string());

const list = (folder: string): string[] => readdirSync(new URL(folder, SOURCES)).sort();

function write(file: string, ...statements: string[]): void {
  writeFileSync(new URL(file, SOURCES), `${statements.join("\n")}\n`);
}

const files = list("lexicon/languages/");
const words: Record<string, string[]> = {};
for (const file of files) {
  const text = readFileSync(new URL(`lexicon/languages/${file}`, SOURCES), "utf8");
  const { data, error } = LANGUAGE.safeParse(parse(text));
  if (error) throw new Error(`${file}: ${z.prettifyError(error)}`);
  for (const [meaning, given = ""] of Object.entries(data))
    (words[meaning] ??= []).push(...given.split(",").map((word) => word.trim()));
}
write(
  "lexicon/words.generated.ts",
  'import type { Meaning } from "./meanings.ts";',
  `export const LANGUAGES = ${JSON.stringify(files.map((file) => file.replace(".yaml", "")))};`,
  `export const WORDS: Partial<Record<Meaning, string[]>> = ${JSON.stringify(words)};`,
);

// A tool with many rules keeps some in a folder of its name.
const tools = list("conventions/tools/").filter((file) => file.endsWith(".ts"));
write(
  "conventions/tools.generated.ts",
  'import type { Convention } from "./convention.ts";',
  ...tools.map((file, rank) => `import { convention as tool${rank} } from "./tools/${file}";`),
  `export const TOOLS: readonly Convention[] = [${tools.map((_, rank) => `tool${rank}`).join()}];`,
);
