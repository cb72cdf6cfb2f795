/** Turns the sources of the default taxonomy into modules, which need no file system. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";
import { isWithin } from "../src/taxonomy/tree.ts";

const FOLDER = new URL("../src/taxonomy/default/", import.meta.url);

const ENTRY = z.strictObject({
  title: z.string(),
  text: z.string(),
  example: z.string().optional(),
  examples: z.record(z.string(), z.string()).optional(),
});
const TERM = z.strictObject({ name: z.string(), text: z.string(), example: z.string() }).partial();

/** Whatever its line ends, which Git for Windows may have changed. */
function read(path: string): string {
  return readFileSync(new URL(path, FOLDER), "utf8").replaceAll("\r\n", "\n");
}

const NAMES = z.record(z.string(), z.string()).parse(parse(read("names.yaml")));

/** Paroxython reads neither blank lines nor comments. */
function expandTable(): string {
  const rows = read("table.tsv").match(/^[^#\n].*\n/gm) ?? [];
  return rows.join("").replace(/\{([a-z_]+)\}/g, (placeholder, list: string) => {
    if (!NAMES[list]) throw new Error(`names.yaml has no list for ${placeholder}`);
    return NAMES[list].replaceAll(" ", "|");
  });
}

/** The keys of all the YAML files of a folder. */
function readFolder<Value>(folder: string, schema: z.ZodType<Value>): [string, Value][] {
  const files = readdirSync(new URL(folder, FOLDER)).sort();
  return files.flatMap((file) => {
    return Object.entries(z.record(z.string(), schema).parse(parse(read(`${folder}/${file}`))));
  });
}

/** A taxon with no example borrows that of its first descendant. */
function listEntries(): [string, z.infer<typeof ENTRY>][] {
  const entries = readFolder("descriptions", ENTRY);
  const lenders = entries.filter(([taxon, { example }]) => example && !taxon.includes("{"));
  return entries.map(([taxon, entry]) => {
    const example = lenders.find(([lender]) => isWithin(lender, taxon))?.[1].example;
    return [taxon, { example, ...entry }];
  });
}

function listTerms(): [string, z.infer<typeof TERM>][] {
  return readFolder("glossary", z.record(z.string(), TERM)).flatMap(([slot, terms]) => {
    return Object.entries(terms).map(([name, term]): [string, typeof term] => [
      `${slot}:${name}`,
      term,
    ]);
  });
}

function write(file: string, ...statements: string[]): void {
  writeFileSync(new URL(file, FOLDER), `${statements.join("\n")}\n`);
}

write(
  "table.generated.ts",
  `export const DEFAULT_TABLE: string = ${JSON.stringify(expandTable())};`,
  `export const STANDARD_MODULES: ReadonlySet<string> = new Set(${JSON.stringify(NAMES.module?.split(" "))});`,
);
write(
  "descriptions.generated.ts",
  'import type { Entry, Term } from "../entries.ts";',
  `export const ENTRIES = new Map<string, Entry>(${JSON.stringify(listEntries())});`,
  `export const TERMS = new Map<string, Term>(${JSON.stringify(listTerms())});`,
);

const POSITIONS = z.record(z.string(), z.number().min(1).lt(6));
const WEIGHTS = z.strictObject({
  constructs: POSITIONS,
  names: POSITIONS,
  families: POSITIONS,
  descriptions: z.array(z.string()),
  background: z.array(z.string()),
});
const weights = {
  ...WEIGHTS.parse(parse(read("weights.yaml"))),
  observed: POSITIONS.parse(parse(read("observed.yaml"))),
};
write(
  "weights.generated.ts",
  ...Object.entries(weights).map(([name, taxa]) => {
    const value = Array.isArray(taxa)
      ? `new Set<string>(${JSON.stringify(taxa)})`
      : `new Map<string, number>(${JSON.stringify(Object.entries(taxa))})`;
    return `export const ${name.toUpperCase()} = ${value};`;
  }),
);
