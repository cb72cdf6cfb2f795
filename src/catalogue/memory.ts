import { getHeapStatistics } from "node:v8";
import type { Problem } from "../model/problem.ts";

/** The limit of the heap counts its young generation, and the engine needs room of its own. */
const RESERVED_BYTES = 256 * 2 ** 20;
/** With its share of the trees, the labels and the page, in the costliest programs measured. */
const BYTES_PER_TOKEN = 2000;
const MIN_TOKENS = 20_000;

/** How long a program may be. Node cannot recover from a full heap, so it must be foreseen. */
export function affordableTokens(): number {
  const room = getHeapStatistics().heap_size_limit - RESERVED_BYTES;
  return Math.max(MIN_TOKENS, Math.floor(room / BYTES_PER_TOKEN));
}

/** What a `RangeError` means while a program is tagged: the heap or the stack is too small for it. */
export function tooLargeToTag(file: string): Problem {
  return {
    file,
    message: "this program is too large or too deeply nested to tag",
    hint: "Split it, move its data to another file, or raise Node's --max-old-space-size.",
  };
}
