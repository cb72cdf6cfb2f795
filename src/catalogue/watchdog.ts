import { createContext, Script, type Context } from "node:vm";
import { HerbariumError } from "../model/problem.ts";
import type { Watchdog } from "../model/watchdog.ts";

/** How long one user-written pattern or query may run, in milliseconds. */
const TIME_LIMIT = 5_000;

/** A script timeout is the one way to interrupt a regular expression or WebAssembly in place. */
export function createWatchdog(timeout: number = TIME_LIMIT): Watchdog {
  const script = new Script("task()");
  let context: Context | undefined;
  return <T>(task: () => T, blame: Parameters<Watchdog>[1]): T => {
    context ??= createContext();
    context.task = task;
    try {
      return script.runInContext(context, { timeout }) as T;
    } catch (error) {
      throw isTimeout(error) ? new HerbariumError(blame()) : error;
    }
  };
}

// The error may come from another realm, where `instanceof Error` does not hold.
function isTimeout(error: unknown): boolean {
  const code = typeof error === "object" && error !== null && "code" in error && error.code;
  return code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
}
