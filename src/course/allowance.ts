import type { CostStrategy } from "../pipeline/types.ts";

/** How programs are priced, and how much that is untaught a fair one may need. */
export interface Allowance {
  readonly strategy: CostStrategy;
  readonly tolerance: number;
}

/** A tolerance that comes without a cost is in `zeno`, the unit that syllabuses are written in. */
export function allowanceOf(strategy?: CostStrategy, tolerance?: number): Allowance {
  return {
    strategy: strategy ?? (tolerance === undefined ? "teaching" : "zeno"),
    tolerance: tolerance ?? 0,
  };
}
