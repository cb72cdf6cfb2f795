import type { Labels, Tags } from "../../model/tags.ts";
import type { Labelling } from "../../labels/types.ts";
import { marksInvalid } from "../../pipeline/cost.ts";
import type { Problem } from "../../model/problem.ts";
import type { SyntaxFault } from "../../python/fault.ts";
import { locate } from "../../sources/exercise.ts";
import type { Exercise, Statement } from "../../sources/types.ts";
import type { Taxonomy } from "../../taxonomy/types.ts";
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
  return { labelling, labels, taxa: classify(labels, taxonomy, fault), imports, warnings };
}

/** Under a taxonomy with no row for it, an invalid program would pass for the easiest of all. */
function classify(labels: Labels, taxonomy: Taxonomy, fault: SyntaxFault | undefined): Tags {
  const taxa = taxonomy.classify(labels);
  if (!fault || [...taxa.keys()].some(marksInvalid)) return taxa;
  const whole = labels.get(`ast_construction:${fault.kind}`) ?? [];
  return taxonomy.classify(new Map([...labels, [`meta/ast/${fault.kind}`, whole]]));
}

/** Front matter counts as hints on the whole program. */
function withFrontMatter(labels: Labels, statement: Statement, { lineMap }: Labelling): Labels {
  const { taxa, publication } = statement;
  const added = publication === "all" ? taxa : [...taxa, `meta/publish/${publication}`];
  const whole = { start: Math.min(1, lineMap.length), end: lineMap.length, node: 0 };
  const hinted = added.map((taxon) => [taxon, [...(labels.get(taxon) ?? []), whole]] as const);
  return new Map([...labels, ...hinted]);
}
