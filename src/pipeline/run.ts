import { unwatched, type Watchdog } from "../model/watchdog.ts";
import { type Knowledge, learn } from "./cost.ts";
import { evaluateCriteria, type Evaluated } from "./criteria.ts";
import type { Locate } from "./occurrences.ts";
import { filters } from "./operations.ts";
import { pick, type ProgramIndex } from "./program-index.ts";
import { type Prices, rank, type Recommendation } from "./rank.ts";
import type { Context, Warning } from "./resolve.ts";
import { combine, type Selection, selectionOf, withImporters } from "./selection.ts";
import { tariffOf } from "./tariff.ts";
import type { Command, CostStrategy, Pipeline } from "./types.ts";

interface RunOptions {
  readonly index: ProgramIndex;
  /** Called only for chains. */
  readonly locate: Locate;
  readonly strategy?: CostStrategy | undefined;
  /** The pipeline's file, for messages. */
  readonly file?: string | undefined;
  readonly watchdog?: Watchdog | undefined;
}

/** What one command did. */
export interface Step {
  readonly command: Command;
  /** For each criterion, the programs that satisfy it by themselves. */
  readonly criteria: readonly Selection[];
  /** How many taxa it imparts or hides. */
  readonly taxa: number;
  /** The programs that the command turns away, even if an earlier one already has. */
  readonly rejected: Selection;
  /** The programs that left the selection here. Hidden programs never leave it. */
  readonly removed: readonly number[];
  readonly remaining: number;
}

/** Plain data, which a Web Worker can post. */
export interface Outcome extends Prices {
  readonly steps: readonly Step[];
  /** The selected programs that are not hidden. */
  readonly ranking: readonly Recommendation[];
  readonly hiddenTaxa: ReadonlySet<number>;
  readonly warnings: readonly Warning[];
}

/** Shell commands must have been replaced by what they print. */
export function runPipeline(pipeline: Pipeline, options: RunOptions): Outcome {
  const { index, locate, strategy = "zeno", file, watchdog = unwatched } = options;
  const warnings: Warning[] = [];
  const context: Context = { index, locate, watchdog, warn: (warning) => warnings.push(warning) };
  let selected = index.programs;
  let knowledge: Knowledge = new Set();
  const hiddenTaxa = new Set<number>();
  const steps = pipeline.map((command): Step => {
    const evaluated = evaluateCriteria(command, context, file);
    const rejected = rejectedBy(command, evaluated, index);
    const criteria = evaluated.map(({ satisfied }) => satisfied);
    const taxa = taxaOf(command, evaluated);
    const step = { command, criteria, taxa: taxa.size, rejected };
    if (command.operation === "hide") {
      for (const id of taxa) hiddenTaxa.add(id);
      return { ...step, removed: [], remaining: selected.length };
    }
    knowledge = learn(
      knowledge,
      pick(index.taxa, taxa).map(({ name }) => name),
    );
    const removed = selected.filter(({ id }) => rejected[id]).map(({ id }) => id);
    selected = selected.filter(({ id }) => !rejected[id]);
    return { ...step, removed, remaining: selected.length };
  });
  const hiding = steps.filter(({ command }) => command.operation === "hide");
  const shown = selected.filter(({ id }) => !hiding.some(({ rejected }) => rejected[id]));
  const tariff = tariffOf(index, strategy);
  const costs = Float64Array.from(tariff.concepts, ({ name }) => tariff.price(name, knowledge));
  const prices = { strategy: tariff.strategy, costs };
  return { steps, ranking: rank(index, shown, prices), ...prices, hiddenTaxa, warnings };
}

function rejectedBy(command: Command, criteria: Evaluated[], index: ProgramIndex): Selection {
  const { operation, all = false } = command;
  if (criteria.length === 0) return selectionOf(index, []);
  switch (operation) {
    case "include": {
      const sets = criteria.map(({ satisfied }) => satisfied);
      return combine(index, sets, all).map((member) => 1 - member);
    }
    case "exclude": {
      // Under `all`, a program may have one of the taxa itself and import another.
      const sets = criteria.map(({ satisfied, taxa }) =>
        all && taxa.length > 0 ? withImporters(index, satisfied) : satisfied,
      );
      return withImporters(index, combine(index, sets, all));
    }
    case "impart":
    case "hide": {
      const named = criteria.map(({ programs }) => programs.map(({ id }) => id));
      return selectionOf(index, named);
    }
  }
}

/** The taxa that a command imparts or hides. A program imparts its own, not those it imports. */
function taxaOf({ operation }: Command, criteria: readonly Evaluated[]): Set<number> {
  const ids = new Set<number>();
  if (filters(operation)) return ids;
  for (const { taxa, programs } of criteria) {
    for (const { id } of taxa) ids.add(id);
    if (operation === "hide") continue;
    for (const program of programs) for (const id of program.taxa) ids.add(id);
  }
  return ids;
}
