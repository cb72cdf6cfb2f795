/** Finds the exercises that a document marks, by headings or by containers. */
import type { Block, Container } from "../../formats/document.ts";
import { plainTitle } from "../../formats/markdown/plain-title.ts";
import {
  namesExercise,
  namesExerciseList,
  namesOnlyRole,
  namesSheet,
  shortName,
} from "../../lexicon/headings.ts";
import { isInSolution } from "../../formats/blocks.ts";
import { asksForCode } from "../../lexicon/statements.ts";
import { outlineOf } from "./outline.ts";
import { isPython } from "./program.ts";

export interface Section {
  /** As its author wrote it. It may be empty, a number, or a bare "Exercise". */
  readonly title: string;
  /** The last heading of the lesson before it. */
  readonly topic: string | undefined;
  /** The container that holds it, unless a heading opens it. */
  readonly container?: Container;
  /** The very blocks of the document, from its heading on. */
  readonly blocks: Block[];
}

/** Where marks nest, the outermost makes the exercise. */
export function findSections(blocks: readonly Block[]): Section[] {
  const outline = outlineOf(blocks);
  const sections: Section[] = [];
  const answeredBy = createAnswerFinder(sections);
  let headed: { section: Section; depth: number } | undefined;
  let previous: Section | undefined;
  let topic: string | undefined;

  function open(title: string, container?: Container): Section {
    const section = { title, topic, container, blocks: [] };
    sections.push(section);
    return section;
  }

  function ownerOf(block: Block): Section | undefined {
    const heading = outline.get(block);
    if (headed && heading && heading.depth <= headed.depth) headed = undefined;
    const known = answeredBy(block) ?? headed?.section;
    if (known) return known;
    if (!heading) return boxOf(block);
    if (heading.isExercise) headed = { section: open(heading.text), depth: heading.depth };
    else if (!namesExerciseList(heading.text)) topic = heading.text;
    return headed?.section;
  }

  function boxOf(block: Block): Section | undefined {
    const container = block.within.find(({ role }) => role === "exercise");
    if (!container) return previous && follows(block, previous) ? previous : undefined;
    if (previous?.container?.id === container.id) return previous;
    return block.hidden ? undefined : open(titleOf(container), container);
  }

  for (const block of blocks) {
    if (block.kind === "prose" && block.isDefinition) continue;
    previous = ownerOf(block);
    previous?.blocks.push(block);
  }
  return sections.filter(isMeant);
}

/** In a lesson on Python, the heading "Assignment" is as likely to be about `=`. */
function isMeant({ title, container, blocks }: Section): boolean {
  const isAmbiguous = !container && namesSheet(title) && namesOnlyRole(title);
  return !isAmbiguous || blocks.some((it) => it.kind === "prose" && asksForCode(it.markdown));
}

/** `::: exercice` speaks the author's language, while `challenge` and `question` are keywords. */
function titleOf({ title, name }: Container): string {
  if (title !== undefined) return plainTitle(title);
  const isWord = namesExercise(name) && !/^(challenge|question)$/.test(name);
  return isWord ? name.charAt(0).toUpperCase() + name.slice(1) : "";
}

/** Whether a block just after the box of an exercise belongs to it. A box cannot hold cells. */
function follows(block: Block, { blocks }: Section): boolean {
  if (block.hidden || isInSolution(block) || block.within[0]?.role === "hint") return true;
  if (block.kind !== "code") return false;
  return block.cell !== undefined || !blocks.some((it) => isInSolution(it) || isPython(it));
}

/** A solution may stand anywhere if it names its exercise, by a label, a heading or a number. */
function createAnswerFinder(sections: readonly Section[]): (block: Block) => Section | undefined {
  // "Solution 2" is a second way to solve one exercise, unless all solutions come after all exercises.
  let isAnswerKey: boolean | undefined;
  return ({ within }) => {
    const outer = within.find(({ role }) => role === "solution" || role === "exercise");
    if (outer?.role !== "solution") return undefined;
    const { label, title = "" } = within.find((it) => it.role === "solution" && it.label) ?? outer;
    isAnswerKey ??= sections.length > 1 && sections.every(({ blocks }) => !blocks.some(isPython));
    if (label)
      return sections.findLast(
        (it) => it.container?.label === label || shortName(it.title) === shortName(label),
      );
    const number = numberIn(title);
    const namesOne = number !== undefined && (isAnswerKey || /\p{L}\P{L}+\p{L}/u.test(title));
    return namesOne ? sections.findLast((it) => numberIn(it.title) === number) : undefined;
  };
}

function numberIn(title: string): string | undefined {
  return /\d+(\.\d+)*/.exec(title)?.[0];
}
