/**
 * The cost of a program is a sum over the edges of the taxonomy that lead to its unknown taxa, and
 * each edge is paid for by the first program that needs it. In this form, the effect of moving one
 * program is known without pricing the others again.
 */
import type { Knowledge } from "../../pipeline/cost.ts";
import { type IndexedProgram, pick } from "../../pipeline/program-index.ts";
import type { Tariff } from "../../pipeline/tariff.ts";
import { lineage } from "../../taxonomy/tree.ts";

/** A program to place on a path. */
export interface Task {
  readonly program: IndexedProgram;
  readonly needs: Need[];
  /** What it would cost as the first step. */
  initialCost: number;
  /** The tasks that it imports, and those that import it. */
  readonly earlier: Task[];
  readonly later: Task[];
  /** Any number that sorts it among the others, or `UNPLACED`. */
  position: number;
  /** The weight of the needs that it is the first to have. */
  cost: number;
}

export interface Need {
  readonly task: Task;
  readonly edge: Edge;
  /** The price of the edge, once for each of the program's taxa below it. */
  weight: number;
}

interface Edge {
  readonly price: number;
  readonly needs: Need[];
  /** That of the earliest task on the path. */
  first: Need | undefined;
}

export const UNPLACED = Infinity;

/** Unplaced tasks, simplest first. */
export function createTasks(
  tariff: Tariff,
  programs: readonly IndexedProgram[],
  knowledge: Knowledge,
): Task[] {
  const edgesByConcept = unknownEdges(tariff, knowledge);
  const tasks = programs.map((program) => {
    const links = { needs: [], earlier: [], later: [] };
    const task: Task = { program, ...links, initialCost: 0, position: UNPLACED, cost: 0 };
    for (const edges of pick(edgesByConcept, tariff.conceptsIn(program.taxa))) {
      for (const edge of edges) addNeed(task, edge);
    }
    return task;
  });
  linkImports(tasks);
  return tasks.sort((a, b) => a.initialCost - b.initialCost || a.program.sloc - b.program.sloc);
}

/** By concept. Under `teaching` a concept has one price, wherever it is in the taxonomy. */
function unknownEdges(tariff: Tariff, knowledge: Knowledge): Edge[][] {
  const costOf = (taxon: string | undefined): number =>
    taxon === undefined ? 0 : tariff.price(taxon, knowledge);
  const edges = new Map<string, Edge>();
  return tariff.concepts.map(({ name }) => {
    if (costOf(name) === 0) return [];
    const way = tariff.strategy === "teaching" ? [name] : lineage(name);
    const unknown = way.filter((taxon) => !tariff.isKnown(taxon, knowledge));
    return unknown.map((taxon, rank) => {
      const price = costOf(taxon) - costOf(unknown[rank - 1]);
      const edge = edges.get(taxon) ?? { price, needs: [], first: undefined };
      edges.set(taxon, edge);
      return edge;
    });
  });
}

function addNeed(task: Task, edge: Edge): void {
  task.initialCost += edge.price;
  const last = edge.needs.at(-1);
  if (last?.task === task) {
    last.weight += edge.price;
    return;
  }
  const need = { task, edge, weight: edge.price };
  edge.needs.push(need);
  task.needs.push(need);
}

/** Programs that import each other cannot each come after the other, so they come in any order. */
function linkImports(tasks: readonly Task[]): void {
  const byId = new Map(tasks.map((task) => [task.program.id, task]));
  for (const task of tasks) {
    for (const imported of task.program.importations.flatMap((id) => byId.get(id) ?? [])) {
      if (imported.program.importations.includes(task.program.id)) continue;
      task.earlier.push(imported);
      imported.later.push(task);
    }
  }
}
