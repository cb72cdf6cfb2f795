import { COST_STRATEGIES, type CostStrategy } from "../../../../src/pipeline/types.ts";

/** All that the explorer's URL holds, after its `#`, where no server limits the length. */
export interface ExplorerState {
  /** The text of the pipeline, mistakes included. Empty for no command. */
  readonly pipeline: string;
  readonly cost: CostStrategy;
  /** How many lessons of the syllabus are taken as known. */
  readonly after: number;
  /** Whether the programs that this visitor marked as done are imparted. */
  readonly done: boolean;
  /** The paths chosen for a worksheet. */
  readonly chosen: readonly string[];
}

/** What a link means by the fields that it leaves out. */
export const BLANK: ExplorerState = {
  pipeline: "",
  cost: "zeno",
  after: 0,
  done: false,
  chosen: [],
};

/** Where a new visitor starts, and the site's own links. */
export const START: ExplorerState = { ...BLANK, cost: "teaching" };

const VERSION = "1";

export function readCost(name: string | null): CostStrategy {
  return COST_STRATEGIES.find((strategy) => strategy === name) ?? BLANK.cost;
}

/** What a fragment asks for. `add` holds commands to append to the visitor's own pipeline. */
export type Request =
  | { readonly kind: "state"; readonly state: ExplorerState }
  | { readonly kind: "add"; readonly commands: string }
  | { readonly kind: "none" | "unknown version" };

export function encodeState({ pipeline, cost, after, done, chosen }: ExplorerState): string {
  const fields = new URLSearchParams({ v: VERSION });
  if (pipeline) fields.set("p", pipeline);
  if (cost !== BLANK.cost) fields.set("cost", cost);
  if (after > 0) fields.set("after", String(after));
  if (done) fields.set("done", "1");
  for (const path of chosen) fields.append("pick", path);
  return toFragment(fields);
}

export function encodeAddition(commands: string): string {
  return toFragment(new URLSearchParams({ v: VERSION, add: commands }));
}

export function decodeFragment(fragment: string): Request {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!fields.has("v")) return { kind: "none" };
  if (fields.get("v") !== VERSION) return { kind: "unknown version" };
  const commands = fields.get("add");
  if (commands !== null) return { kind: "add", commands };
  const after = Number(fields.get("after"));
  const state: ExplorerState = {
    pipeline: fields.get("p") ?? "",
    cost: readCost(fields.get("cost")),
    after: Number.isSafeInteger(after) && after > 0 ? after : 0,
    done: fields.get("done") === "1",
    chosen: fields.getAll("pick"),
  };
  return { kind: "state", state };
}

/** These three signs are safe in a fragment, and keep it readable. */
function toFragment(fields: URLSearchParams): string {
  return `#${fields.toString().replace(/%2F|%3A|%2C/g, decodeURIComponent)}`;
}
