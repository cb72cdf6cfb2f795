import type { Program } from "../../../src/catalogue/types.ts";
import type { Warn } from "../../../src/problems/problem.ts";
import type { Options } from "../options.ts";
import type { Site } from "../site/types.ts";
import { createFileMask } from "./mask.ts";
import { createImportMask } from "./mask-imports.ts";
import { matchPaths } from "./patterns.ts";

/** The one gate between the content folder and the site. Nothing after it sees what it holds back. */
export function publish(
  collected: readonly Program[],
  patterns: Options["publish"],
  warn: Warn,
): Pick<Site, "programs" | "isWithheld" | "mask"> {
  const paths = collected.map(({ path }) => path);
  const withheld = matchPaths(patterns.never, paths, warn);
  const statementOnly = matchPaths(patterns.statement, paths, warn);
  for (const { path, publication } of collected) {
    if (publication === "never") withheld.add(path);
    if (publication === "statement") statementOnly.add(path);
  }

  const isPublished = (path: string): boolean => !withheld.has(path);
  const mask = createFileMask([...withheld], paths.filter(isPublished));
  const maskImports = createImportMask(withheld);

  const programs = collected
    .filter(({ path }) => isPublished(path))
    .map(maskImports)
    .map((program) => ({
      ...program,
      title: mask(program.title),
      statement: mask(program.statement),
      code: mask(program.code),
      imports: program.imports.filter(isPublished),
      importations: program.importations.filter(isPublished),
    }))
    .map((program) => (statementOnly.has(program.path) ? withoutCode(program) : program));

  return { programs, isWithheld: (path) => withheld.has(path), mask };
}

function withoutCode(program: Program): Program {
  return {
    ...program,
    publication: "statement",
    code: "",
    highlights: [],
    // The explanation of a fault may quote the code.
    fault: program.fault && { kind: program.fault.kind, line: program.fault.line, message: "" },
  };
}
