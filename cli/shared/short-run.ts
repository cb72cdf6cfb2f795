import { setFlagsFromString } from "node:v8";

/** A flag, with the first and last versions of V8 that it suits. Others might complain of it. */
type Flag = readonly [flag: string, from: number, to: number];

/**
 * V8 is tuned for programs that run for hours. In a short run, its best compiler takes the core
 * that a second thread needs, and Node waits for it before exiting. A folder gets it for the
 * hottest code only, and a single file never.
 */
const FLAGS: Record<"folder" | "file", readonly Flag[]> = {
  folder: [
    ["--wasm-tiering-budget=2000000000", 11, 14],
    ["--no-turbo-inlining", 11, 11],
    ["--invocation-count-for-turbofan=100000", 12, 14],
  ],
  file: [
    ["--no-wasm-dynamic-tiering", 11, 14],
    ["--no-wasm-tier-up", 11, 14],
  ],
};

export function tuneToTag(work: keyof typeof FLAGS): void {
  const major = parseInt(process.versions.v8);
  for (const [flag, from, to] of FLAGS[work]) {
    if (from <= major && major <= to) setFlagsFromString(flag);
  }
}
