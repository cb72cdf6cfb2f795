import { kindOf } from "../../../model/file-kinds.ts";
import { foldersOf, parentOf, stemOf } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import type { Convention } from "../convention.ts";

const MAINTAINERS = ".meta";

export const convention: Convention = {
  name: "Exercism",
  dottedNames: [".docs", MAINTAINERS],
  claimFiles: ({ paths }) =>
    paths
      .filter((path) => foldersOf(path).includes(MAINTAINERS))
      .map((path): FileClaim => ({
        path,
        role: isExample(path) ? "solution" : undefined,
        hidden: "solution",
        evidence: "tool",
        why: "Exercism keeps its solutions in .meta",
      })),
};

function isExample(path: string): boolean {
  const isNamed = ["example", "exemplar"].includes(stemOf(path));
  return isNamed && parentOf(path) === MAINTAINERS && kindOf(path) === "python";
}
