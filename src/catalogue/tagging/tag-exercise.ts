import { compareNames, type Labels, type Tags } from "../../model/tags.ts";
import type { Labelling } from "../../labels/types.ts";
import { isMeta, marksInvalid } from "../../pipeline/cost.ts";
import type { Problem } from "../../model/problem.ts";
import type { SyntaxFault } from "../../python/fault.ts";
import { importedBy } from "../../sources/conventions/guesses/signs.ts";
import { locate } from "../../sources/exercises/locate.ts";
import type { Exercise, Source } from "../../sources/exercises/types.ts";
import { holdsProgram, textOf } from "../../sources/formats/blocks.ts";
import type { TextFile } from "../../sources/text/files.ts";
import type { Taxonomy } from "../../taxonomy/types.ts";
import { isLabelled, relabelInternalImports, type Import } from "../imports/relabel.ts";
import { importerOf, type Resolver } from "../imports/resolve.ts";
import type { Engine } from "./engine.ts";

export interface TaggedExercise {
  readonly labelling: Labelling;
  /** With the imports that stay in the collection marked as such. */
  readonly labels: Labels;
  readonly taxa: Tags;
  readonly imports: readonly Import[];
  readonly warnings: readonly Problem[];
}

interface Setting {
  readonly resolve: Resolver;
  readonly mainGuard?: "auto" | undefined;
}

export function tagExercise(
  source: Source,
  exercise: Exercise,
  engine: Engine,
  { resolve, mainGuard }: Setting,
): TaggedExercise {
  const examples = exampleTexts(source, exercise);
  const labelling = engine.labeller.label(exercise.code, engine.cleanup, { mainGuard, examples });
  const imports = labelling.imports
    .filter((request) => isLabelled(request, labelling.labels))
    .map((request) => ({
      request,
      resolution: resolve(importerOf(source), request),
    }));
  const relabelled = relabelInternalImports(labelling.labels, imports);
  const labels = withFrontMatter(relabelled, exercise, labelling);
  const { fault } = labelling.parsed;
  const problems = fault ? [fault, ...labelling.warnings] : labelling.warnings;
  const located = problems.map((it) => ({ ...locate(it, exercise.lines), file: source.path }));
  const taxa = withSupport(classify(labels, engine.taxonomy, fault), source, engine);
  return { labelling, labels, taxa, imports, warnings: [...exercise.warnings, ...located] };
}

/** Where an exercise shows how its functions are called, be it hidden from students. */
function exampleTexts({ members }: Source, { blocks = [] }: Exercise): string[] {
  const files = members.filter(({ role }) => role === "test" || role === "starter");
  const beside = blocks.filter((block) => !holdsProgram(block));
  // One block of Python may set the variables that the next one passes.
  const code = beside.filter((block) => block.kind === "code" && block.language === "python");
  const others = beside.filter((block) => !code.includes(block));
  return [...files.map(({ text }) => text), code.map(textOf).join("\n"), ...others.map(textOf)];
}

/** The concepts of the exercise's own modules count as its own, on the line that imports them. */
function withSupport(taxa: Tags, source: Source, { labeller, taxonomy, cleanup }: Engine): Tags {
  const support = source.members.filter(({ role }) => role === "support");
  const [, ...modules] = importedBy<TextFile>([source], support);
  if (modules.length === 0) return taxa;
  const [span = [1, 1] as const] =
    [...taxa].find(([name]) => name.startsWith("import/personal"))?.[1] ?? [];
  const names = modules.flatMap(({ text }) => [
    ...taxonomy.classify(labeller.label(text, cleanup).labels).keys(),
  ]);
  const added = names
    .filter((name) => !isMeta(name) && !name.startsWith("import/third_party"))
    .map((name) => [name, [span]] as const);
  return new Map([...new Map([...added, ...taxa])].sort(([a], [b]) => compareNames(a, b)));
}

/** Under a taxonomy with no row for it, an invalid program would pass for the easiest of all. */
function classify(labels: Labels, taxonomy: Taxonomy, fault: SyntaxFault | undefined): Tags {
  const taxa = taxonomy.classify(labels);
  if (!fault || [...taxa.keys()].some(marksInvalid)) return taxa;
  const whole = labels.get(`ast_construction:${fault.kind}`) ?? [];
  return taxonomy.classify(new Map([...labels, [`meta/ast/${fault.kind}`, whole]]));
}

/** Front matter counts as hints on the whole program. */
function withFrontMatter(
  labels: Labels,
  { taxa, publication }: Exercise,
  { lineMap }: Labelling,
): Labels {
  const added = publication === "all" ? taxa : [...taxa, `meta/publish/${publication}`];
  if (added.length === 0) return labels;
  const whole = { start: Math.min(1, lineMap.length), end: lineMap.length, node: 0 };
  const hinted = added.map((taxon) => [taxon, [...(labels.get(taxon) ?? []), whole]] as const);
  return new Map([...labels, ...hinted]);
}
