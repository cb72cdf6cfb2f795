import type { Command } from "commander";
import type { Problem, Warn } from "../../src/model/problem.ts";

/** What `herbarium review` is asked to do. */
export interface Request {
  readonly command: Command;
  readonly paths: readonly string[];
  /** As they were named on the command line. */
  readonly exercises: readonly string[];
  readonly after: number | undefined;
  readonly format: "text" | "csv" | "json";
  readonly warn: Warn;
  /** All that `warn` has been told. */
  readonly warnings: readonly Problem[];
}
