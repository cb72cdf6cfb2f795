import { isTaught } from "../taxonomy/teaching.ts";
import { conceptsOf, type Grader } from "../taxonomy/weights.ts";
import { isMeta, type Knowledge, taxonCost } from "./cost.ts";
import { graderOf } from "./grading.ts";
import {
  type IndexedProgram,
  type IndexedTaxon,
  pick,
  type ProgramIndex,
} from "./program-index.ts";
import type { CostStrategy } from "./types.ts";

/** What a cost charges for in a collection, and how much. */
export interface Tariff {
  /** Without weights, `teaching` is `zeno`. */
  readonly strategy: CostStrategy;
  /** Under `teaching`, the constructs and the names, with ids of their own. Else the taxa. */
  readonly concepts: readonly IndexedTaxon[];
  /** The ids of the concepts that some taxa amount to, each once. */
  conceptsIn(taxa: readonly number[]): readonly number[];
  /** The same for a program, with what it imports. */
  needsOf(program: IndexedProgram): readonly number[];
  isKnown(concept: string, knowledge: Knowledge): boolean;
  price(concept: string, knowledge: Knowledge): number;
  /** Whether a concept must be taught, rather than looked up. */
  isConstruct(concept: string): boolean;
}

const PRICES = { construct: 1, name: 0.25, description: 0 };

const teachingTariffs = new WeakMap<ProgramIndex, Tariff>();

export function tariffOf(index: ProgramIndex, strategy: CostStrategy = "teaching"): Tariff {
  if (strategy !== "teaching") return tariffByDepth(index, strategy);
  if (!index.grading) return tariffByDepth(index, "zeno");
  const tariff = teachingTariffs.get(index) ?? tariffByWeight(index, graderOf(index.grading));
  teachingTariffs.set(index, tariff);
  return tariff;
}

function tariffByDepth(index: ProgramIndex, strategy: "zeno" | "linear"): Tariff {
  return {
    strategy,
    concepts: index.taxa,
    conceptsIn: (taxa) => taxa,
    needsOf: taxaOf,
    isKnown: (taxon, knowledge) => knowledge.has(taxon),
    price: (taxon, knowledge) => taxonCost(taxon, knowledge, strategy),
    isConstruct: (taxon) => !isMeta(taxon),
  };
}

/** The tariff of `teaching`, for an index that may not have its grading yet. */
export function tariffByWeight({ programs, taxa }: ProgramIndex, grade: Grader): Tariff {
  const namesByTaxon = taxa.map(({ name }) => conceptsOf(name, grade));
  const names = [...new Set(namesByTaxon.flat())].sort();
  const ids = new Map(names.map((name, id) => [name, id]));
  const byTaxon = namesByTaxon.map((some) => some.flatMap((name) => ids.get(name) ?? []));
  const conceptsIn = (some: readonly number[]): number[] => {
    const found = new Set<number>();
    for (const taxon of some) for (const id of byTaxon[taxon] ?? []) found.add(id);
    return [...found];
  };

  const concepts = names.map((name, id) => ({ id, name, programs: new Array<number>() }));
  const needs = programs.map((program) => {
    const own = conceptsIn(program.taxa);
    for (const concept of pick(concepts, own)) concept.programs.push(program.id);
    return program.importedTaxa.length === 0 ? own : conceptsIn(taxaOf(program));
  });
  return {
    strategy: "teaching",
    concepts,
    conceptsIn,
    needsOf: ({ id }) => needs[id] ?? [],
    isKnown: isTaught,
    price: (concept, knowledge) =>
      isTaught(concept, knowledge) ? 0 : PRICES[grade(concept).weight],
    isConstruct: (concept) => grade(concept).weight === "construct",
  };
}

function taxaOf({ taxa, importedTaxa }: IndexedProgram): readonly number[] {
  return importedTaxa.length === 0 ? taxa : [...taxa, ...importedTaxa];
}

/** The names of those of a program's own taxa that amount to a concept. */
export function taxaBehind(
  { taxa }: ProgramIndex,
  tariff: Tariff,
  program: IndexedProgram,
  concept: number,
): string[] {
  const ids = program.taxa.filter((id) => tariff.conceptsIn([id]).includes(concept));
  return pick(taxa, ids).map(({ name }) => name);
}

/** Those of some concepts that cost something: dearest first, then rarest first. */
export function dearestFirst(
  { concepts }: Tariff,
  ids: readonly number[],
  costOf: (id: number) => number,
): IndexedTaxon[] {
  const costly = ids.filter((id) => costOf(id) > 0);
  return pick(concepts, costly).sort(
    (a, b) => costOf(b.id) - costOf(a.id) || a.programs.length - b.programs.length || a.id - b.id,
  );
}
