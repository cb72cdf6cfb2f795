/** The files that a statement links to, includes or loads. */
import type { Reference } from "../../conventions/pieces.ts";
import { isInSolution, textOf } from "../../formats/blocks.ts";
import type { Block } from "../../formats/document.ts";
import { mentionsSolution } from "../../lexicon/headings.ts";

const LINK = /\]\(\s*<?([^()<>\n]+?)>?(?:\s+"[^"]*")?\)|\bhref=["']([^"']+)/g;
const DEFINITION = /^ *\[([^\]]+)\]:\s*<?([^\s>]+)/gm;
const BY_LABEL = /\[([^[\]]+)\](?:\[([^[\]]*)\])?(?![(:])/g;
const LOAD = /^[#\s]*%(?:load|loadpy|run|pycat) +(?:-\w +\S+ +)*["']?([^\s"']+)/gm;
/** A line with fewer letters than this, links aside, says nothing else. */
const FEWEST_LETTERS = 24;

export function referencesOf(blocks: readonly Block[]): Reference[] {
  const definitions = blocks.flatMap((block) => [...textOf(block).matchAll(DEFINITION)]);
  const targets = new Map(
    definitions.map(([, label = "", target]) => [label.toLowerCase(), target]),
  );
  const inline = (link: string, words: string, label?: string): string => {
    const target = targets.get((label || words).toLowerCase());
    return target === undefined ? link : `[${words}](${target})`;
  };
  return blocks.flatMap((block) => {
    const isSolution = isInSolution(block);
    if (block.kind === "code" && block.include) return { target: block.include, isSolution };
    const lines = textOf(block).replace(BY_LABEL, inline).split("\n");
    return lines.flatMap((line) => referencesIn(line, block.kind, isSolution));
  });
}

function referencesIn(line: string, kind: Block["kind"], isInBox: boolean): Reference[] {
  const found = [...line.matchAll(kind === "prose" ? LINK : LOAD)];
  // In a cell that is left for the answer, a `%load` that is commented out gives it.
  const isSaid = (): boolean =>
    kind === "prose" ? mentionsSolution(line.replace(LINK, "]")) : /^\s*#.*%load/.test(line);
  const isSolution = found.length > 0 && (isInBox || isSaid());
  return found.map((match) => ({ target: match.slice(1).find(Boolean) ?? "", isSolution }));
}

/** The page of an exercise has its solution, and needs no line that only leads to it. */
export function withoutSolutionLinks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block): Block[] => {
    const isLink = (line: string): boolean =>
      referencesIn(line, block.kind, isInSolution(block)).some((it) => it.isSolution) &&
      (line.replace(/<[^>]*>|\(.*?\)|%.*/g, "").match(/\p{L}/gu) ?? []).length < FEWEST_LETTERS;
    if (block.kind === "code") {
      const lines = block.lines.filter(({ text }) => !isLink(text));
      const isLeft =
        lines.some(({ text }) => text.trim()) || (block.include && !isInSolution(block));
      return isLeft ? [{ ...block, lines }] : [];
    }
    const kept = block.markdown.split("\n").filter((line) => !isLink(line));
    return [{ ...block, markdown: kept.join("\n") }];
  });
}
