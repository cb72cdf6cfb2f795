import { HerbariumError } from "../../../src/model/problem.ts";

/** Astro prints the stack of whatever a hook throws. A user's mistake needs none. */
export function withoutStack(error: unknown): unknown {
  if (error instanceof HerbariumError) error.stack = "";
  return error;
}

export function plainly<Result>(task: () => Result): Result {
  try {
    return task();
  } catch (error) {
    throw withoutStack(error);
  }
}
