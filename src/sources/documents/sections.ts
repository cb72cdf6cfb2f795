/** Finds the exercises that a document marks, by headings or by containers. */
import type { Block, Container } from "../document.ts";
import { plainTitle } from "../markdown/plain-title.ts";
import { namesExercise } from "../markdown/vocabulary.ts";
import { isInSolution } from "./blocks.ts";

export interface Section {
  /** As its author wrote it. It may be empty, or a bare "Exercise". */
  readonly title: string;
  /** The container that holds it, unless a heading opens it. */
  readonly container?: Container;
  /** The very blocks of the document, from its heading on. */
  readonly blocks: Block[];
}

/** Bold words that open a paragraph count as a heading deeper than any other. */
const BOLD = /^\s*(?:\*\*|__|<b>|<strong>)(.{1,80}?)(?:\*\*|__|<\/b>|<\/strong>)/;
const BOLD_DEPTH = 7;

/** Where marks nest, the outermost makes the exercise. */
export function findSections(blocks: readonly Block[]): Section[] {
  const sections: Section[] = [];
  let headed: { section: Section; depth: number } | undefined;
  let previous: Section | undefined;

  function open(section: Section): Section {
    sections.push(section);
    return section;
  }

  function ownerOf(block: Block): Section | undefined {
    const heading = headingOf(block);
    if (headed && heading && heading.depth <= headed.depth) headed = undefined;
    const known = namedBySolution(block, sections) ?? headed?.section;
    if (known) return known;
    if (heading && namesExercise(heading.text)) {
      headed = { section: open({ title: heading.text, blocks: [] }), depth: heading.depth };
      return headed.section;
    }
    return boxOf(block);
  }

  function boxOf(block: Block): Section | undefined {
    const container = block.within.find(({ role }) => role === "exercise");
    if (!container) return answersPrevious(block) ? previous : undefined;
    if (previous?.container?.line === container.line) return previous;
    if (block.isHidden) return undefined;
    return open({ title: plainTitle(container.title ?? ""), container, blocks: [] });
  }

  for (const block of blocks) {
    if (block.kind === "prose" && block.isDefinition) continue;
    previous = ownerOf(block);
    previous?.blocks.push(block);
  }
  return sections;
}

function headingOf(block: Block): { depth: number; text: string } | undefined {
  if (block.kind !== "prose" || block.isHidden) return undefined;
  if (block.within.length > 0) return undefined;
  if (block.heading) return block.heading;
  const bold = BOLD.exec(block.markdown)?.[1];
  const text = bold && plainTitle(bold);
  return text && namesExercise(text) ? { depth: BOLD_DEPTH, text } : undefined;
}

/** A box cannot hold the cells of a notebook, so those that follow it are its answer. */
function answersPrevious(block: Block): boolean {
  return (
    isInSolution(block) ||
    block.isHidden === true ||
    (block.kind === "code" && block.cell !== undefined)
  );
}

/** A solution may stand anywhere if it names its exercise, by a label or by a number. */
function namedBySolution({ within }: Block, sections: readonly Section[]): Section | undefined {
  const outer = within.find(({ role }) => role === "solution" || role === "exercise");
  if (outer?.role !== "solution") return undefined;
  const { label, title = "" } = outer;
  if (label) return sections.findLast(({ container }) => container?.label === label);
  // A bare "Solution 2" is more often a second way to solve the exercise above it.
  if (!/\p{L}\P{L}+\p{L}.*\d/u.test(title)) return undefined;
  return sections.findLast((section) => numberIn(section.title) === numberIn(title));
}

function numberIn(title: string): string | undefined {
  return /\d+(\.\d+)*/.exec(title)?.[0];
}
