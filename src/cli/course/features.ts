import { readRules } from "../../catalogue/rules.ts";
import { loadEngine } from "../../catalogue/tagging/engine.ts";
import { checkExamples } from "../../labels/check-examples.ts";
import { readFeatures } from "../../labels/read-features.ts";
import type { Problem } from "../../problems/problem.ts";

/** Runs the example of each feature. The files go together, since one may build on another. */
export async function checkFeatures(
  files: readonly string[],
): Promise<{ count: number; errors: readonly Problem[] }> {
  const rules = readRules({ features: files });
  const sections = rules.features.flatMap(({ file, text }) => readFeatures(file, text));
  const { labeller } = await loadEngine(rules);
  return { count: sections.length, errors: checkExamples(sections, labeller) };
}
