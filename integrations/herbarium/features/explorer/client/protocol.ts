import type { Outcome } from "../../../../../src/pipeline/run.ts";
import type { CostStrategy, Pipeline } from "../../../../../src/pipeline/types.ts";
import type { Problem } from "../../../../../src/model/problem.ts";

/** What the page tells its worker. */
export type Order =
  | { readonly kind: "programs" | "spans"; readonly json: string }
  | { readonly kind: "run"; readonly pipeline: Pipeline; readonly strategy: CostStrategy };

/** How a run ends. A `runaway` is stopped by the page, and `unavailable` means a failed request. */
export type Result =
  | { readonly kind: "outcome"; readonly outcome: Outcome }
  | { readonly kind: "mistake" | "runaway"; readonly problem: Problem }
  | { readonly kind: "unavailable" };

/** A worker cannot interrupt itself, so it says beforehand what to blame if it falls silent. */
export type Report = Result | { readonly kind: "watch"; readonly blame: Problem | undefined };
