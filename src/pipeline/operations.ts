import type { Command, Operation, Pipeline } from "./types.ts";

export const OPERATIONS: readonly Operation[] = ["include", "exclude", "impart", "hide"];

/** Whether an operation takes chains and the quantifier `all`. */
export function filters(operation: Operation): operation is "include" | "exclude" {
  return operation === "include" || operation === "exclude";
}

/** `include` or `include all`. */
export function spellOperation({ operation, all }: Command): string {
  return all ? `${operation} all` : operation;
}

/** Only chains look at spans, which a browser need not fetch otherwise. */
export function needsSpans(pipeline: Pipeline): boolean {
  return pipeline.some(
    ({ operation, data }) =>
      filters(operation) && typeof data !== "string" && data.some(Array.isArray),
  );
}
