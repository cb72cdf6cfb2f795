import type { Warn } from "../../model/problem.ts";
import type { Block, CodeBlock, CodeLine, ProseBlock } from "../document.ts";
import { asSolution, isWholeAnswer } from "../formats/graders.ts";
import { isInSolution, solutionContainer, textOf } from "./blocks.ts";
import { createMarkerReader, hasRemovalTag, type MarkerReader } from "./markers.ts";

/** The first line of a fence in which Otter is told about a question. */
const OTTER_SETTINGS = /^BEGIN (QUESTION|ASSIGNMENT)\s*$/;

/** Marks all that the author keeps from students. Hidden lines of prose become blocks of their own. */
export function markHidden(blocks: readonly Block[], warn: Warn): Block[] {
  const reader = createMarkerReader(warn);
  const marked = blocks.flatMap((block): Block[] =>
    block.kind === "code" ? [markCode(block, reader)] : cutProse(block, reader),
  );
  reader.close();
  return marked;
}

function markCode(block: CodeBlock, reader: MarkerReader): CodeBlock {
  const whole = hidingOf(block);
  if (block.include !== undefined) {
    // It has no line of its own by which a region would hide it.
    const [mark] = reader.read([{ text: "", line: block.line }]);
    return { ...block, isHidden: block.isHidden || mark?.hidden !== undefined };
  }
  const written = isWholeAnswer(block.tags, textOf(block)) ? asSolution(block.lines) : block.lines;
  const marks = reader.read(written);
  const lines = written.map((line, index): CodeLine => {
    const { hidden = line.hidden, stub = line.stub } = marks[index] ?? {};
    return whole ? { ...line, hidden: hidden ?? whole } : { ...line, hidden, stub };
  });
  return { ...block, lines };
}

function hidingOf(block: CodeBlock): CodeLine["hidden"] {
  if (block.isHidden) return isInSolution(block) ? "solution" : "always";
  const isSettings = OTTER_SETTINGS.test(block.lines[0]?.text ?? "");
  return isSettings || hasRemovalTag(block.tags) ? "always" : undefined;
}

function cutProse(block: ProseBlock, reader: MarkerReader): ProseBlock[] {
  const runs: { hidden: CodeLine["hidden"]; line: number; texts: string[] }[] = [];
  const lines = block.markdown.split("\n").map((text, i) => ({ text, line: block.line + i }));
  const marks = reader.read(lines, true);
  lines.forEach(({ text, line }, index) => {
    const hidden = marks[index]?.hidden;
    const last = runs.at(-1);
    if (last && last.hidden === hidden) last.texts.push(text);
    else runs.push({ hidden, line, texts: [text] });
  });
  return runs.map(({ hidden, line, texts }) => {
    const run = { ...block, line, markdown: texts.join("\n") };
    if (hidden === undefined) return run;
    // What is hidden within a solution comes back if solutions are published.
    const within = hidden === "solution" ? [...block.within, solutionContainer(-line)] : [];
    return { ...run, within, isHidden: true };
  });
}
