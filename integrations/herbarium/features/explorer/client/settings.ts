import type { Pipeline } from "../../../../../src/pipeline/types.ts";
import { type ExplorerState, readCost } from "../../../site/links/explorer-state.ts";
import { connectStartingPoint } from "../../../ui/fields/starting-point.ts";
import { part } from "../../../ui/element.ts";
import type { Services } from "./services.ts";

interface Settings {
  show(state: ExplorerState): void;
  /** The commands that impart the starting point. */
  preamble(state: ExplorerState): Pipeline;
}

/** The cost strategy, and what is known before the first command. */
export function createSettings(
  services: Services,
  change: (changes: Partial<ExplorerState>) => void,
): Settings {
  const start = connectStartingPoint(services.host, services, change);
  const cost = part(services.host, "cost", HTMLSelectElement);
  cost.addEventListener("change", () => change({ cost: readCost(cost.value) }));
  return {
    show(state) {
      cost.value = state.cost === "teaching" && !services.index.grading ? "zeno" : state.cost;
      start.show(state);
    },
    preamble: start.preamble,
  };
}
