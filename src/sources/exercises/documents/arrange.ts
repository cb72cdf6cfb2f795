import type { Warn } from "../../../model/problem.ts";
import type { Block, Document } from "../../formats/document.ts";
import { plainTitle } from "../../formats/markdown/plain-title.ts";
import { foldSolutions } from "./fold-solutions.ts";
import { resolveSpans } from "../spans/resolve.ts";
import { takeTitle } from "./take-title.ts";

/** Hides what is marked, folds solutions, and takes out the heading that repeats the title. */
export function arrangeBlocks(
  document: Document,
  warn: Warn,
): { title: string | undefined; blocks: Block[] } {
  const marked = resolveSpans(document.blocks, warn);
  const headed = takeTitle(marked);
  const given = document.title && plainTitle(document.title, { isDocstring: true });
  const title = given || headed.title;
  return { title, blocks: foldSolutions(title === headed.title ? headed.blocks : marked) };
}
