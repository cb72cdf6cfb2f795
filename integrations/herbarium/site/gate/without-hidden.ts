import type { Program, ProgramFile } from "../../../../src/catalogue/types.ts";
import { kindOf } from "../../../../src/model/file-kinds.ts";
import type { Highlight } from "../../../../src/python/types.ts";
import type { Block, CodeLine } from "../../../../src/sources/formats/document.ts";
import { withoutSolution } from "./without-code.ts";

/** Takes out what the author keeps from students. Hidden solutions stay if they are to be published. */
export function withoutHidden(program: Program, publishesSolutions: boolean): Program {
  const visible = {
    ...program,
    ...blankLines(program),
    blocks: program.blocks.flatMap((block) => visibleBlock(block, publishesSolutions)),
    files: program.files
      .filter(isVisible)
      .map(({ handout, ...file }) => ({ ...file, text: handout ?? file.text })),
  };
  return program.isSolutionHidden && !publishesSolutions ? withoutSolution(visible) : visible;
}

function isVisible({ path, role, hidden }: ProgramFile): boolean {
  return !hidden && role !== "copy" && kindOf(path) === "python";
}

function visibleBlock(block: Block, publishesSolutions: boolean): Block[] {
  if (block.hidden === "always" || (block.hidden && !publishesSolutions)) return [];
  if (block.kind === "prose" || block.lines.every(({ hidden }) => !hidden)) return [block];
  const lines = block.lines.flatMap((line): CodeLine[] => {
    if (!line.hidden) return [line];
    if (publishesSolutions) return line.hidden === "solution" ? [line] : [];
    return line.stub === undefined ? [] : [{ text: line.stub, python: line.stub, line: line.line }];
  });
  return lines.length > 0 ? [{ ...block, lines, output: undefined }] : [];
}

/** The other lines keep their numbers, which spans and links go by. */
function blankLines({
  code,
  highlights,
  hiddenLines,
}: Program): Pick<Program, "code" | "highlights"> {
  if (hiddenLines.length === 0) return { code, highlights };
  const hidden = new Set(hiddenLines);
  const lines = code.split("\n");
  // For each offset of the code, how many characters before it are kept.
  const kept = [0];
  lines.forEach((text, index) => {
    const step = hidden.has(index + 1) ? 0 : 1;
    for (let i = 0; i <= text.length; i++)
      kept.push((kept.at(-1) ?? 0) + (i < text.length ? step : 1));
  });
  const moved = highlights.map(([start, end, kind]): Highlight => [
    kept[start] ?? 0,
    kept[end] ?? 0,
    kind,
  ]);
  return {
    code: lines.map((text, index) => (hidden.has(index + 1) ? "" : text)).join("\n"),
    highlights: moved.filter(([start, end]) => start < end),
  };
}
