/** Settles what is claimed of the cells, fences and boxes of a document. */
import { groupBy } from "../../../model/group-by.ts";
import type { PartClaim } from "../../conventions/claims.ts";
import type { Context } from "../../conventions/convention.ts";
import { CONVENTIONS, seenBy } from "../../conventions/index.ts";
import { foldOf, isCell, isInSolution, mostHidden, textOf } from "../../formats/blocks.ts";
import type { Block, CodeBlock, Hidden, Part, PlacedPart } from "../../formats/document.ts";

const NONE: Part["options"] = new Map();

export interface Parts {
  /** In the order in which they begin. */
  readonly all: readonly PlacedPart[];
  /** Those that hold a block, outermost first. */
  of(block: Block): readonly PlacedPart[];
}

/** A run of prose is a part of its own, as a fence is. */
export function placeParts(blocks: readonly Block[]): Parts {
  const pairs = blocks.flatMap((block) => {
    const own: Part[] = block.kind === "prose" ? [{ kind: "prose", tags: [], options: NONE }] : [];
    return [...(block.parts ?? []), ...own].map((part) => ({ part, block }));
  });
  const placed = new Map(
    Array.from(
      groupBy(pairs, ({ part }) => part),
      ([part, own], rank): [Part, PlacedPart] => {
        const { text = own.map(({ block }) => textOf(block)).join("\n\n") } = part;
        const first = own[0]?.block;
        const language = first?.kind === "code" && holdsOnlyCode(part) ? first.language : undefined;
        return [part, { ...part, text, rank, line: first?.line ?? 1, language }];
      },
    ),
  );
  const byBlock = groupBy(pairs, ({ block }) => block);
  return {
    all: [...placed.values()],
    of: (block) => (byBlock.get(block) ?? []).flatMap(({ part }) => placed.get(part) ?? []),
  };
}

/** The blocks no longer have parts: what those meant is written on the blocks themselves. */
export function resolveParts(blocks: readonly Block[], parts: Parts, context: Context): Block[] {
  const claims = CONVENTIONS.flatMap((it) => it.claimParts?.(parts.all, seenBy(it, context)) ?? []);
  const byPart = groupBy(claims, ({ part }) => part);
  return blocks.flatMap((block) => {
    const own = parts.of(block).flatMap((part) => byPart.get(part) ?? []);
    return settle({ ...block, parts: undefined }, own);
  });
}

function settle(block: Block, claims: readonly PartClaim[]): Block[] {
  if (claims.length === 0) return [block];
  if (claims.some(({ role }) => role === "marker")) return [];
  if (claims.some(({ role }) => role === "translation"))
    return [
      { kind: "prose", line: block.line, markdown: textOf(block), within: [], hidden: "always" },
    ];

  const folded = claims.reduce(fold, block);
  const hidden = mostHidden(...claims.map((claim) => hidingOf(claim, folded)));
  if (folded.kind === "prose") return [{ ...folded, hidden }];
  const tags = [...folded.tags, ...claims.flatMap(({ tag }) => tag ?? [])];
  const isAnswer = claims.some((it) => it.hidden === "solution" && holdsOnlyCode(it.part));
  const output = claims.some(({ hidesOutput }) => hidesOutput) ? undefined : folded.output;
  return [hideCode({ ...folded, tags, output }, hidden, isAnswer)];
}

const holdsOnlyCode = ({ kind }: Part): boolean => kind === "code cell" || kind === "fence";

/** A written answer is a solution as much as one that is called so. */
function fold(block: Block, { part, role, hidden }: PartClaim): Block {
  const isWrittenAnswer = hidden === "solution" && !holdsOnlyCode(part);
  const name = isWrittenAnswer ? "solution" : role;
  if (name !== "solution" && name !== "hint") return block;
  const container = foldOf(name, `part ${part.rank}`);
  const others = block.within.filter(({ id }) => id !== container.id);
  return { ...block, within: isCell(part) ? [container, ...others] : [...others, container] };
}

/** A box that is switched off in a solution comes back if solutions are published. */
function hidingOf({ part, hidden }: PartClaim, block: Block): Hidden | undefined {
  return hidden && part.kind === "box" && isInSolution(block) ? "solution" : hidden;
}

/** An answer keeps its place on the page, where students see an ellipsis. */
function hideCode(block: CodeBlock, hidden: Hidden | undefined, isAnswer: boolean): CodeBlock {
  if (!hidden) return block;
  const hasStub = isAnswer && hidden === "solution" && block.include === undefined;
  const lines = block.lines.map((line, index) => {
    return { ...line, hidden, stub: hasStub && index === 0 ? "..." : undefined };
  });
  return { ...block, lines, hidden: hasStub ? undefined : hidden };
}
