import type { Labels, Tags } from "../../labels/tags.ts";
import type { Labelling } from "../../labels/types.ts";
import type { Problem } from "../../problems/problem.ts";
import { locate } from "../../sources/exercise.ts";
import type { Exercise, Statement } from "../../sources/types.ts";
import { isLabelled, relabelInternalImports, type Import } from "../imports/relabel.ts";
import type { Resolver } from "../imports/resolve.ts";
import type { Engine } from "./engine.ts";

export interface TaggedExercise {
  readonly labelling: Labelling;
  /** With the imports that stay in the collection marked as such. */
  readonly labels: Labels;
  readonly taxa: Tags;
  readonly imports: readonly Import[];
  readonly warnings: readonly Problem[];
}

export function tagExercise(
  path: string,
  exercise: Exercise,
  { labeller, taxonomy, cleanup }: Engine,
  resolve: Resolver,
): TaggedExercise {
  const { code, statement } = exercise;
  const labelling = labeller.label(code, cleanup);
  const imports = labelling.imports
    .filter((request) => isLabelled(request, labelling.labels))
    .map((request) => ({
      request,
      resolution: resolve(path, request),
    }));
  const relabelled = relabelInternalImports(labelling.labels, imports);
  const labels = statement ? withFrontMatter(relabelled, statement, labelling) : relabelled;
  const { fault } = labelling.parsed;
  const problems = fault ? [fault, ...labelling.warnings] : labelling.warnings;
  const warnings = problems.map((problem) => locate(problem, path, exercise));
  warnings.unshift(...(statement?.warnings ?? []));
  return { labelling, labels, taxa: taxonomy.classify(labels), imports, warnings };
}

/** Front matter counts as hints on the whole program. */
function withFrontMatter(labels: Labels, statement: Statement, { lineMap }: Labelling): Labels {
  const { taxa, publication } = statement;
  const added = publication === "all" ? taxa : [...taxa, `meta/publish/${publication}`];
  const whole = { start: Math.min(1, lineMap.length), end: lineMap.length, node: 0 };
  const hinted = added.map((taxon) => [taxon, [...(labels.get(taxon) ?? []), whole]] as const);
  return new Map([...labels, ...hinted]);
}
