import { patternOf } from "../../../../src/pipeline/names.ts";
import type { Operation, Pipeline } from "../../../../src/pipeline/types.ts";
import { writeCompactly } from "../../../../src/pipeline/write.ts";
import { urls } from "../runtime.ts";
import { joinSlugs, pageSlug } from "../slug.ts";
import { encodeAddition, encodeState, type ExplorerState, START } from "./explorer-state.ts";

/** Opens the explorer on a pipeline. `{ after: 3 }` starts it after the third lesson. */
export function explorerLink(
  pipeline: Pipeline,
  settings: Partial<Pick<ExplorerState, "cost" | "after" | "chosen">> = {},
): string {
  const text = pipeline.length > 0 ? writeCompactly(pipeline) : "";
  return urls.page("explorer") + encodeState({ ...START, ...settings, pipeline: text });
}

/** Opens the explorer with one more command, on a taxon or a path, in the visitor's pipeline. */
export function addCommandLink(operation: Operation, name: string): string {
  const commands = writeCompactly([{ operation, data: [patternOf(name)] }]);
  return urls.page("explorer") + encodeAddition(commands);
}

/** The static page of a named pipeline. */
export function pipelineLink(slug: string, page = 1): string {
  return urls.page(joinSlugs("pipelines", slug, pageSlug(page)));
}
