import { extensionOf, withoutExtension } from "../../../model/file-kinds.ts";
import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "LearnPack",
  claimFiles: ({ paths }) =>
    paths
      .filter((path) => extensionOf(withoutExtension(path)) === ".hide")
      .map((path) => ({
        path,
        hidden: "solution",
        evidence: "tool",
        why: "LearnPack hides the files that are named .hide",
      })),
};
