import { posix } from "node:path";
import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "LearnPack",
  claimFiles: ({ paths }) =>
    paths
      .filter((path) => posix.basename(path).toLowerCase().includes(".hide."))
      .map((path) => ({
        path,
        hidden: "solution",
        evidence: "tool",
        why: "LearnPack hides the files that are named .hide",
      })),
};
