import { readTagSettings } from "../../src/catalogue/tag-settings.ts";
import { loadEngine } from "../../src/catalogue/tagging/engine.ts";
import { checkExamples } from "../../src/labels/check-examples.ts";
import { readFeatures } from "../../src/labels/read-features.ts";
import type { Problem } from "../../src/model/problem.ts";

/** Runs the example of each feature. The files go together, since one may build on another. */
export async function checkFeatures(
  files: readonly string[],
): Promise<{ count: number; errors: readonly Problem[] }> {
  const tagSettings = readTagSettings({ features: files });
  const sections = tagSettings.features.flatMap(({ file, text }) => readFeatures(file, text));
  const { labeller } = await loadEngine(tagSettings);
  return { count: sections.length, errors: checkExamples(sections, labeller) };
}
