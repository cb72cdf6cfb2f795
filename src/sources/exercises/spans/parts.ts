/** Settles what is claimed of the cells, fences and boxes of a document. */
import { groupBy } from "../../../model/group-by.ts";
import type { PartClaim } from "../../conventions/claims.ts";
import { CONVENTIONS } from "../../conventions/index.ts";
import { foldOf, isCell, isInSolution, mostHidden, textOf } from "../../formats/blocks.ts";
import type { Block, CodeBlock, Hidden, Part, PlacedPart } from "../../formats/document.ts";

/** The blocks no longer have parts: what those meant is written on the blocks themselves. */
export function resolveParts(blocks: readonly Block[]): Block[] {
  const placed = placeParts(blocks);
  const parts = [...placed.values()];
  const claims = CONVENTIONS.flatMap((convention) => convention.claimParts?.(parts) ?? []);
  const byPart = groupBy(claims, ({ part }) => part);
  const claimsOn = (part: Part): PartClaim[] => {
    const own = placed.get(part);
    return (own && byPart.get(own)) ?? [];
  };
  return blocks.flatMap(({ parts = [], ...block }) => settle(block, parts.flatMap(claimsOn)));
}

function placeParts(blocks: readonly Block[]): Map<Part, PlacedPart> {
  const pairs = blocks.flatMap((block) => (block.parts ?? []).map((part) => ({ part, block })));
  return new Map(
    Array.from(
      groupBy(pairs, ({ part }) => part),
      ([part, own], rank) => {
        const { text = own.map(({ block }) => textOf(block)).join("\n\n") } = part;
        return [part, { ...part, text, rank }];
      },
    ),
  );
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
  return [hideCode({ ...folded, tags }, hidden, isAnswer)];
}

const holdsOnlyCode = ({ kind }: PlacedPart): boolean => kind === "code cell" || kind === "fence";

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
