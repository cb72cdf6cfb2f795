import type { Catalogue } from "../../../../src/catalogue/types.ts";
import type { Warn } from "../../../../src/model/problem.ts";
import { editFault } from "../../../../src/python/fault.ts";
import type { Options } from "../../options.ts";
import type { Site } from "../types.ts";
import { findHeldBack } from "./levels.ts";
import { createFileMask } from "./mask.ts";
import { createImportMask } from "./mask-imports.ts";
import { withoutCode } from "./without-code.ts";

/** The one gate between the content folder and the site. Nothing after it sees what it holds back. */
export function publish(
  catalogue: Pick<Catalogue, "directory" | "programs">,
  patterns: Options["publish"],
  warn: Warn,
): Pick<Site, "programs" | "isWithheld" | "mask"> {
  const { never: withheld, statement: statementOnly } = findHeldBack(catalogue, patterns, warn);
  const isPublished = (path: string): boolean => !withheld.has(path);
  const published = catalogue.programs.map(({ path }) => path).filter(isPublished);
  const mask = createFileMask([...withheld], published);
  const maskImports = createImportMask(withheld, published);

  const programs = catalogue.programs
    .filter(({ path }) => isPublished(path))
    .map(maskImports)
    .map((program) => ({
      ...program,
      title: mask(program.title),
      statement: mask(program.statement),
      code: mask(program.code),
      fault: program.fault && editFault(program.fault, mask),
      imports: program.imports.filter(isPublished),
      importations: program.importations.filter(isPublished),
    }))
    .map((program) => (statementOnly.has(program.path) ? withoutCode(program) : program));

  return { programs, isWithheld: (path) => withheld.has(path), mask };
}
