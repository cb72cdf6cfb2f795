/** What the headings of a document say: its title, and where its solutions start. */
import type { Warn } from "../../model/problem.ts";
import type { Block, Container, Document, ProseBlock } from "../document.ts";
import { namesExercise, namesSolution } from "../markdown/vocabulary.ts";
import { isInSolution, solutionContainer } from "./blocks.ts";
import { markHidden } from "./hidden.ts";

/** Headings that name a part of any statement, and so no exercise in particular. */
const GENERIC =
  /^\P{L}*(instructions?( append)?|readme|description|statement|hints?|examples?|input|output|(table of )?contents|[ée]nonc[ée]|consignes?|sujet|enunciado|instrucciones|aufgabenstellung|условие)\P{L}*$/iu;

const FIRST_PART = /^(1|(part|partie|step|section) (1|a|i))\b[.):]?( |$)/i;
const SECOND_PART = /^(2|(part|partie|step|section) (2|b|ii))\b[.):]?( |$)/i;

/** A badge, a notice or a line of links is no longer than this. */
const LONGEST_NOTICE = 300;
const LONGEST_TITLE = 120;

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

/** Takes out the heading that names the whole, even if a badge or a notice comes before it. */
function takeTitle(blocks: readonly Block[]): {
  title: string | undefined;
  blocks: Block[];
} {
  const headings = blocks.filter(isTopHeading);
  const [first] = headings;
  if (!first) return { title: undefined, blocks: [...blocks] };
  const { depth, text } = first.heading;
  const before = blocks.slice(0, blocks.indexOf(first));
  const rest = blocks.filter((block) => block !== first);
  if (GENERIC.test(text))
    return { title: undefined, blocks: before.length > 0 ? [...blocks] : rest };

  const isAlone = headings.every((it) => it === first || it.heading.depth > depth);
  const opens = before.reduce((sum, block) => sum + lengthOf(block), 0) <= LONGEST_NOTICE;
  const isPart = namesExercise(text)
    ? !isAlone || !opens
    : namesSolution(text) && before.length > 0;
  const opensList =
    FIRST_PART.test(text) &&
    headings.some(({ heading }) => heading.depth === depth && SECOND_PART.test(heading.text));
  const isTitle =
    !isPart &&
    !opensList &&
    text.length <= LONGEST_TITLE &&
    (opens || depth === 1 || (isAlone && headings.length > 1));
  return isTitle
    ? { title: text.replace(/\s*:$/, ""), blocks: rest }
    : { title: undefined, blocks: [...blocks] };
}

interface Fold {
  readonly depth: number;
  /** The containers around its heading. */
  readonly outer: readonly Container[];
  readonly solution: Container;
}

/** Folds what follows a heading such as "Solution", up to the next heading that is no deeper. */
export function foldSolutions(blocks: readonly Block[]): Block[] {
  let open: Fold | undefined;
  return blocks.flatMap((block, rank): Block[] => {
    if (open && !endsFold(block, open)) {
      return [{ ...block, within: block.within.toSpliced(open.outer.length, 0, open.solution) }];
    }
    open = undefined;
    const heading = block.kind === "prose" && !block.isHidden ? block.heading : undefined;
    if (!heading || isInSolution(block) || !namesSolution(heading.text)) return [block];
    // A fraction is the line of no other container.
    open = {
      depth: heading.depth,
      outer: block.within,
      solution: solutionContainer(rank + 0.5, heading.text),
    };
    return [];
  });
}

function endsFold(block: Block, { depth, outer }: Fold): boolean {
  const heading = block.kind === "prose" ? block.heading : undefined;
  if (heading && (heading.depth <= depth || namesExercise(heading.text))) return true;
  const hasLeft = outer.some(({ line }, rank) => block.within[rank]?.line !== line);
  return hasLeft || block.within[outer.length]?.role === "exercise";
}

function isTopHeading(
  block: Block,
): block is ProseBlock & { heading: { depth: number; text: string } } {
  const isShown = block.kind === "prose" && !block.isHidden && Boolean(block.heading?.text);
  return isShown && block.within.every(({ role }) => role === "callout");
}

/** Of the words that a reader sees. Set-up code often stands before a title, but is not one's text. */
function lengthOf(block: Block): number {
  if (block.kind === "code" || block.isHidden || block.isDefinition) return 0;
  return block.markdown.replace(/\]\([^)]*\)|<[^>]*>/g, "").length;
}
