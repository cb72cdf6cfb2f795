import type { Warn } from "../../../model/problem.ts";
import type { CourseFile } from "../../conventions/convention.ts";
import type { Document } from "../../formats/document.ts";
import { plainTitle } from "../../formats/markdown/plain-title.ts";
import { resolveDocument, type Resolved } from "../spans/document.ts";
import { foldSolutions } from "./fold-solutions.ts";
import { takeTitle } from "./take-title.ts";

/** Hides what is marked, folds solutions, and takes out the heading that repeats the title. */
export function arrangeBlocks(
  document: Document,
  file: CourseFile,
  warn: Warn,
  isSheet = false,
): Resolved {
  const resolved = resolveDocument(document, file, warn);
  const headed = takeTitle(resolved.blocks, isSheet);
  const given = resolved.title && plainTitle(resolved.title, { isDocstring: true });
  const title = given || headed.title;
  const blocks = foldSolutions(title === headed.title ? headed.blocks : resolved.blocks);
  return { ...resolved, title, blocks };
}
