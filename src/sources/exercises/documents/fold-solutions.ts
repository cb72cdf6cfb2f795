import type { Block, Container, ProseBlock } from "../../formats/document.ts";
import { leadOf } from "../../formats/markdown/dialects/leads.ts";
import { plainTitle } from "../../formats/markdown/plain-title.ts";
import { namesExercise, namesSolution, shortName } from "../../lexicon/headings.ts";
import { foldOf, isInSolution } from "../../formats/blocks.ts";

interface Fold {
  readonly depth: number;
  readonly title: string;
  /** The containers around its heading. */
  readonly outer: readonly Container[];
  readonly solution: Container;
}

/**
 * Folds what follows a heading such as "Solution", up to the next heading that is no deeper. A
 * deeper one that repeats an earlier heading, as in an answer key, starts the answer to that one.
 */
export function foldSolutions(blocks: readonly Block[]): Block[] {
  const earlier = new Set<string>();
  let open: Fold | undefined;
  return foldUnderLeads(blocks).flatMap((block, rank): Block[] => {
    const heading = block.hidden ? undefined : headingOf(block);
    const solution = foldOf("solution", `heading ${rank}`, heading?.text);
    if (open && heading && heading.depth > open.depth && earlier.has(shortName(heading.text))) {
      const title = `${open.title}: ${heading.text}`;
      open = { ...open, solution: { ...solution, title, label: heading.text } };
      return [];
    }
    if (open && !endsFold(block, open))
      return [{ ...block, within: block.within.toSpliced(open.outer.length, 0, open.solution) }];

    const opens = heading && !isInSolution(block) && namesSolution(heading.text);
    open = opens
      ? { depth: heading.depth, title: heading.text, outer: block.within, solution }
      : undefined;
    if (heading && !opens) earlier.add(shortName(heading.text));
    return opens ? [] : [block];
  });
}

/** A paragraph that only says "Solution" folds the code that follows it. */
function foldUnderLeads(blocks: readonly Block[]): Block[] {
  let open: Container | undefined;
  return blocks.flatMap((block, rank): Block[] => {
    const isTop = block.within.length === 0;
    if (open && isTop && block.kind === "code") return [{ ...block, within: [open] }];
    const title = isTop && blocks[rank + 1]?.kind === "code" ? solutionLead(block) : undefined;
    open = title === undefined ? undefined : foldOf("solution", `lead ${rank}`, title);
    return open ? [] : [block];
  });
}

function solutionLead(block: Block): string | undefined {
  if (block.kind !== "prose" || block.hidden) return undefined;
  const lead = leadOf(block.markdown) ?? "";
  const isAlone = !/[\p{L}\d]/u.test(plainTitle(block.markdown).replace(lead, ""));
  return namesSolution(lead) && isAlone ? lead.replace(/\s*:$/, "") : undefined;
}

function endsFold(block: Block, { depth, outer }: Fold): boolean {
  const heading = headingOf(block);
  if (heading && (heading.depth <= depth || namesExercise(heading.text))) return true;
  const hasLeft = outer.some(({ id }, rank) => block.within[rank]?.id !== id);
  return hasLeft || block.within[outer.length]?.role === "exercise";
}

function headingOf(block: Block): ProseBlock["heading"] {
  return block.kind === "prose" ? block.heading : undefined;
}
