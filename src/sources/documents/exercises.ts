/** Makes the exercises of a document: itself, and each section that it marks as one. */
import type { Problem, Warn } from "../../model/problem.ts";
import type { Block, CodeBlock, Document } from "../document.ts";
import { publicationOfBlocks, strictest } from "../publication.ts";
import { titleOfPath } from "../title.ts";
import type { Exercise } from "../types.ts";
import { isInSolution } from "./containers.ts";
import { foldSolutions, takeTitle } from "./headings.ts";
import { markHidden } from "./hidden.ts";
import {
  codeOf,
  isExcused,
  isPython,
  linesOf,
  numberLines,
  soundBlocks,
  type FindFault,
} from "./program.ts";
import { nameSections } from "./section-names.ts";
import { findSections, type Section } from "./sections.ts";

interface Setting {
  readonly path: string;
  readonly splits: boolean;
  readonly findFault: FindFault;
}

/** The document comes first. Throws nothing: what is faulty gets a warning. */
export function exercisesOf(document: Document, { path, splits, findFault }: Setting): Exercise[] {
  const warnings: Problem[] = [...document.warnings];
  const warn: Warn = (problem) => warnings.push({ ...problem, file: path });
  const { title, blocks } = arrangeBlocks(document, warn);
  const marked = splits ? findSections(blocks) : [];
  const inSections = new Set(marked.flatMap((section) => section.blocks));
  const hasOwnCode = blocks.some((block) => isPython(block) && !inSections.has(block));
  // A document that is one exercise and nothing else needs no second page.
  const sections = marked.length === 1 && !hasOwnCode ? [] : marked;
  const named = nameSections(sections, { path, title: title ?? titleOfPath(path) });

  function programOf(shown: readonly Block[], code: readonly CodeBlock[], mustParse: boolean) {
    const faults: Problem[] = [];
    const sound = soundBlocks(code, findFault, (problem) => faults.push(problem));
    // A program with nothing but faults is invalid, which says more than that it is empty.
    const isInvalid = mustParse && sound.length === 0 && !code.every(isExcused);
    if (!isInvalid) faults.forEach(warn);
    const lines = linesOf(isInvalid ? code.filter((block) => !isExcused(block)) : sound);
    return { code: codeOf(lines), lines, blocks: numberLines(shown, lines) };
  }

  const definitions = blocks.filter((block) => block.kind === "prose" && block.isDefinition);
  const parts = named.map((section) => {
    const shown = bodyOf(section);
    const code = shown.filter(isPython);
    const program = programOf(
      [...shown, ...definitions],
      code.some(isInSolution) ? code.filter(isInSolution) : code,
      false,
    );
    return { ...program, path: section.path, title: section.title };
  });
  const closings = new Map(
    named.map(({ blocks, path, title }) => [
      blocks.findLast((it) => !it.isHidden),
      { path, title },
    ]),
  );
  const own = blocks
    .filter((block) => sections.length === 0 || !inSections.has(block))
    .filter(isPython);
  const linked = blocks.map((block) => ({ ...block, closes: closings.get(block) }));
  const whole = {
    ...programOf(linked, own, sections.length === 0),
    path,
    title: title ?? (sections.length === 0 ? marked[0]?.title : undefined),
  };

  const publication = strictest(document.publication, publicationOfBlocks(document.blocks, warn));
  const shared = {
    taxa: document.taxa,
    publication,
    isScript: false,
    isTitleGiven: document.title !== undefined,
  };
  return [
    { ...shared, ...whole, warnings, isListed: sections.length === 0 || whole.code !== "" },
    ...parts.map((part) => ({
      ...shared,
      ...part,
      warnings: [],
      isListed: true,
      isTitleGiven: false,
    })),
  ];
}

/** Hides what is marked, folds solutions, and takes out the heading that repeats the title. */
export function arrangeBlocks(
  { title, blocks }: Document,
  warn: Warn,
): { title: string | undefined; blocks: Block[] } {
  const marked = markHidden(blocks, warn);
  const headed = takeTitle(marked);
  const isRepeated = title === undefined || title === headed.title;
  return {
    title: title ?? headed.title,
    blocks: foldSolutions(isRepeated ? headed.blocks : marked),
  };
}

/** The page's title stands for the heading or the box that marks the section. */
function bodyOf({ blocks, container }: Section): Block[] {
  const [first] = blocks;
  if (!container) return blocks.slice(first?.kind === "prose" && first.heading ? 1 : 0);
  return blocks.map((block) => ({
    ...block,
    within: block.within.filter(({ line }) => line !== container.line),
  }));
}
