/** Makes the exercises of a document: itself, and each section that it marks as one. */
import type { Problem, Warn } from "../../../model/problem.ts";
import type { Block, CodeBlock, Document } from "../../formats/document.ts";
import { namesExercise, namesOnlyRole, namesSheet } from "../../lexicon/headings.ts";
import { publicationOfBlocks, strictest } from "../../formats/publication.ts";
import { titleOfPath } from "../titles.ts";
import type { Exercise } from "../types.ts";
import { isInSolution } from "../../formats/blocks.ts";
import { arrangeBlocks } from "./arrange.ts";
import { earlierImports } from "./imports.ts";
import { isPython, joinBlocks, type FindFault } from "./program.ts";
import { nameSections, type NamedSection } from "./section-names.ts";
import { findSections, type Section } from "./sections.ts";

interface Setting {
  readonly path: string;
  /** Whether sections are exercises of their own. */
  readonly splits: boolean;
  readonly findFault: FindFault;
}

/** A lesson may be full of sketches. Past this many, its faulty blocks are only counted. */
const MOST_FAULTS = 3;

/** The document comes first. Throws nothing: what is faulty gets a warning. */
export function exercisesOf(document: Document, { path, splits, findFault }: Setting): Exercise[] {
  const warnings: Problem[] = [...document.warnings];
  const warn: Warn = (problem) => warnings.push({ ...problem, file: path });
  const { title, blocks } = arrangeBlocks(document, warn);
  const publication = strictest(document.publication, publicationOfBlocks(document.blocks, warn));
  const shared = { taxa: document.taxa, rules: document.rules, publication, isScript: false };

  // Under the title "Exercise 3", questions are the parts of one exercise.
  const isOutermost = title !== undefined && namesExercise(title) && !namesSheet(title);
  const marked = splits && !isOutermost ? findSections(blocks) : [];
  const inSections = new Set(marked.flatMap((section) => section.blocks));
  const outside = blocks.filter((block) => !inSections.has(block)).filter(isPython);
  // A document that is one exercise and nothing else needs no second page.
  const isSplit = marked.length > (hasStatement(outside) ? 0 : 1);
  const sections = isSplit ? nameSections(marked, { path, title: title ?? titleOfPath(path) }) : [];

  const whole = isSplit
    ? joinBlocks(withLinks(blocks, sections), outside, { findFault })
    : joinBlocks(blocks, blocks.filter(isPython), { findFault, mayBeInvalid: true });
  const definitions = blocks.filter((block) => block.kind === "prose" && block.isDefinition);
  const parts = sections.map((section) => {
    const start = blocks.findIndex((block) => block === section.blocks[0]);
    const { body, solution } = contentOf(section, blocks.slice(0, start));
    return { section, ...joinBlocks([...body, ...definitions], solution, { findFault }) };
  });
  abridge([whole, ...parts].flatMap(({ faults }) => faults)).forEach(warn);

  return [
    {
      ...shared,
      ...whole.program,
      path,
      title: title ?? (isSplit ? undefined : ownTitle(marked[0])),
      isTitleGiven: document.title !== undefined,
      isListed: !isSplit || (hasStatement(outside) && whole.program.code !== ""),
      warnings,
    },
    ...parts.map(({ section: { path, title }, program }) => ({
      ...shared,
      ...program,
      path,
      title,
      isTitleGiven: false,
      isListed: true,
      warnings: [],
    })),
  ];
}

function ownTitle(section: Section | undefined): string | undefined {
  return section?.title && !namesOnlyRole(section.title) ? section.title : undefined;
}

/** What the page of a section shows, and the blocks of it that make its program. */
function contentOf(
  section: Section,
  earlier: readonly Block[],
): { body: Block[]; solution: CodeBlock[] } {
  const body = bodyOf(section);
  const code = body.filter(isPython);
  const solution = code.some(isInSolution) ? code.filter(isInSolution) : code;
  const imports = earlierImports(earlier, solution);
  if (!imports) return { body, solution };
  // Below the opening words, and outside any box.
  const place = body.findIndex((block) => isPython(block) || block.within.length > 0);
  return { body: body.toSpliced(place, 0, imports), solution: [imports, ...solution] };
}

/** Comments alone, such as the coding declaration of a script, are no code to list. */
function hasStatement(blocks: readonly CodeBlock[]): boolean {
  return blocks.some(({ lines }) => lines.some(({ python = "" }) => /^\s*[^\s#]/.test(python)));
}

/** Each section ends with the way to its own page. */
function withLinks(blocks: readonly Block[], sections: readonly NamedSection[]): Block[] {
  const ends = new Map(
    sections.map(({ blocks, path, title }) => [blocks.findLast(isAlwaysShown), { path, title }]),
  );
  return blocks.map((block) => ({ ...block, closes: ends.get(block) }));
}

function isAlwaysShown(block: Block): boolean {
  const isFolded = block.within.some((it) => it.isFolded || it.role === "tab");
  return (
    !block.hidden && !isFolded && (block.kind === "prose" || block.lines.some((it) => !it.hidden))
  );
}

/** The page's title stands for the heading or the box that marks the section. */
function bodyOf({ blocks, container }: Section): Block[] {
  const [first] = blocks;
  if (!container) return blocks.slice(first?.kind === "prose" && first.heading ? 1 : 0);
  return blocks.map((block) => ({
    ...block,
    within: block.within.filter(({ id }) => id !== container.id),
  }));
}

function abridge(faults: readonly Problem[]): Problem[] {
  const sorted = faults.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const rest = sorted.slice(MOST_FAULTS).map(({ line }) => line);
  if (rest.length < 2) return sorted;
  const message = `${rest.length} more blocks are not valid Python, at lines ${rest.join(", ")}`;
  return [
    ...sorted.slice(0, MOST_FAULTS),
    { line: rest[0], message, hint: "They are shown, but give no concept." },
  ];
}
