import type { Program } from "../../../src/catalogue/types.ts";
import { isMeta } from "../../../src/pipeline/cost.ts";
import { derive } from "./derive.ts";

export const programsByPath = derive(
  ({ programs }) => new Map(programs.map((program) => [program.path, program])),
);

/** The programs that import each program directly. */
export const importersByPath = derive(({ programs }) => {
  const importers = new Map<string, Program[]>(programs.map(({ path }) => [path, []]));
  for (const program of programs) {
    for (const path of program.imports) importers.get(path)?.push(program);
  }
  return importers;
});

/** Whether a program is cheap only because it is invalid, or has all its work under a main guard. */
export function isBarren({ fault, taxa }: Program): boolean {
  const isWork = (taxon: string): boolean => !/^(meta|import|style)\b/.test(taxon);
  return fault !== undefined || ![...taxa.keys()].some(isWork);
}

/** Taxa under `meta` describe a program but are nothing to learn. */
export function isConcept(taxon: string): boolean {
  return taxon !== "meta" && !isMeta(taxon);
}

export function countConcepts({ taxa }: Program): number {
  return [...taxa.keys()].filter(isConcept).length;
}
