import type { Program } from "../../../../src/catalogue/types.ts";
import { derive } from "../../site/derive.ts";
import { taxaByName } from "../../site/taxa.ts";
import { SEARCH_VERSION, type SearchFile } from "./format.ts";

const ADDRESS = /\bhttps?:\/\/\S+/g;

export const searchFile = derive((site): SearchFile => ({
  version: SEARCH_VERSION,
  programs: site.programs.map((program) => [
    program.path,
    site.statement(program).text.replace(ADDRESS, "").replace(/\s+/g, " ").trim(),
    definedNames(program).join(", "),
  ]),
  taxa: [...taxaByName(site).keys()].map((name) => [
    name,
    site.describe(name).text.replaceAll("`", ""),
  ]),
}));

function definedNames({ code, highlights }: Program): string[] {
  const names = highlights
    .filter(([, , kind]) => kind === "definition")
    .map(([start, end]) => code.slice(start, end));
  return [...new Set(names)].filter((name) => !name.startsWith("__"));
}
