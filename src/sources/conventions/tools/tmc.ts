/** TestMyCode. */
import type { Convention } from "../convention.ts";

export const convention: Convention = { name: "TMC", folders: { tmc: "tooling" } };
