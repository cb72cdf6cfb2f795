import type { Problem } from "./problem.ts";

/**
 * Runs a task that a user's pattern or query could make endless. If the task overruns, the
 * watchdog stops it and throws a `HerbariumError` with the problem that `blame` then gives.
 */
export type Watchdog = <T>(task: () => T, blame: () => Problem) => T;

/** For trusted input, and for Web Workers, which their page stops from outside. */
export const unwatched: Watchdog = (task) => task();
