import { setFlagsFromString } from "node:v8";

/** Another version of V8 might not know the flags, and would print an error. */
const KNOWN_VERSIONS = [11, 12, 13, 14];

const FLAGS = {
  folder: "--wasm-tiering-budget=2000000000",
  file: "--no-wasm-dynamic-tiering --no-wasm-tier-up",
};

/**
 * V8 optimises WebAssembly in the background, which costs a short run more than it saves. For a
 * folder this leaves only the busiest code to be optimised, and for a single file none.
 */
export function tuneToTag(work: keyof typeof FLAGS): void {
  if (KNOWN_VERSIONS.includes(parseInt(process.versions.v8))) setFlagsFromString(FLAGS[work]);
}
