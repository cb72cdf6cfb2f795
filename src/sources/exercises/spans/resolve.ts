import type { Warn } from "../../../model/problem.ts";
import type { Passage } from "../../conventions/convention.ts";
import { foldOf, mostHidden } from "../../formats/blocks.ts";
import type { Block, CodeLine, ProseBlock } from "../../formats/document.ts";
import { cutSpans } from "./inline.ts";
import { contextOf, resolveLines, type Place } from "./lines.ts";
import { placeParts, resolveParts } from "./parts.ts";

/** Marks all that the author keeps from students. Hidden lines of prose become blocks of their own. */
export function resolveSpans(written: readonly Block[], warn: Warn, place: Place = {}): Block[] {
  const parts = placeParts(written);
  const context = contextOf(place, warn, parts.all);
  const blocks = resolveParts(written, parts, context).map((block) => cutSpans(block, context));
  const passages = blocks.map(passageOf);
  const mark = resolveLines(passages, context);
  return blocks.flatMap((block, rank): Block[] => {
    const lines = passages[rank]?.lines.map(mark) ?? [];
    if (block.kind === "prose") return cutProse(block, lines, rank);
    if (block.include === undefined) return [{ ...block, lines }];
    return [{ ...block, hidden: mostHidden(block.hidden, lines[0]?.hidden) }];
  });
}

function passageOf(block: Block): Passage {
  const { line } = block;
  if (block.kind === "prose") {
    const lines = block.markdown.split("\n").map((text, index) => ({ text, line: line + index }));
    return { lines, isProse: true };
  }
  // An include has no line of its own by which a region would hide it.
  return {
    lines: block.include === undefined ? block.lines : [{ text: "", line }],
    isProse: false,
  };
}

function cutProse(block: ProseBlock, lines: readonly CodeLine[], rank: number): ProseBlock[] {
  const starts = lines.flatMap(({ hidden }, index) =>
    index === 0 || hidden !== lines[index - 1]?.hidden ? index : [],
  );
  return starts.map((start, index) => {
    const own = lines.slice(start, starts[index + 1]);
    const { hidden, line = block.line } = own[0] ?? {};
    const run = { ...block, line, markdown: own.map(({ text }) => text).join("\n") };
    if (hidden === undefined) return run;
    const fold = foldOf("solution", `block ${rank}/${start}`);
    const within = hidden === "solution" ? [...block.within, fold] : [];
    return { ...run, within, hidden: mostHidden(block.hidden, hidden) };
  });
}
