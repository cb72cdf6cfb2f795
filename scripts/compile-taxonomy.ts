/** Turns the sources of the default taxonomy into modules, which need no file system. */
import { readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";

const FOLDER = new URL("../src/taxonomy/default/", import.meta.url);

function read(path: string): string {
  return readFileSync(new URL(path, FOLDER), "utf8");
}

/** Paroxython reads neither blank lines nor comments. */
function expandTable(): string {
  const names = z.record(z.string(), z.string()).parse(parse(read("names.yaml")));
  const rows = read("table.tsv").match(/^[^#\n].*\n/gm) ?? [];
  return rows.join("").replace(/\{([a-z_]+)\}/g, (placeholder, list: string) => {
    if (!names[list]) throw new Error(`names.yaml has no list for ${placeholder}`);
    return names[list].replaceAll(" ", "|");
  });
}

writeFileSync(
  new URL("table.generated.ts", FOLDER),
  `export const DEFAULT_TABLE: string = ${JSON.stringify(expandTable())};\n`,
);
