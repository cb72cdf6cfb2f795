/** A command as it is written in a pipeline file. */
export interface PipelineCommand {
  readonly operation: "impart" | "hide" | `${"include" | "exclude"}${"" | " any" | " all"}`;
  /** Patterns of taxa or programs, and triples such as `["flow/loop", "contains", "flow/loop"]`. */
  readonly data: readonly (string | readonly string[])[];
}

/** Commands, or the text of a pipeline file. */
export type WrittenPipeline = readonly PipelineCommand[] | string;

export function textOfPipeline(pipeline: WrittenPipeline): string {
  return typeof pipeline === "string" ? pipeline : JSON.stringify(pipeline, undefined, 1);
}
