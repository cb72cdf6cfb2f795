import type { Program } from "../../../../src/catalogue/types.ts";
import type { Block, CodeBlock } from "../../../../src/sources/formats/document.ts";
import { textOf } from "../../../../src/sources/formats/blocks.ts";
import { namesSolution } from "../../../../src/sources/lexicon/headings.ts";
import { editBlock } from "./edit-text.ts";
import { linesOfSolution, squeeze } from "./telltales.ts";

/** A statement may well hold a shorter line of its solution by chance, such as `return n`. */
const SHORTEST_REPEAT = 12;
/** As a whole line of a block of code, less is enough. */
const SHORTEST_LINE = 8;

const STATEMENT =
  /^\s*((def|class|for|while|if|with) .*:\s*$|(import|return|assert) |from \S+ import |print\()/m;
const ASSIGNMENT_OR_CALL = /^\s*([\w.[\], ]+[-+*/]?=[^=]|[\w.]+\(.*\)\s*$)/m;
/** What programs print, and how they are called. */
const SAMPLE = /^(text|txt|plain|plaintext|output|error|console|bash|sh|shell|math)$/;

/** The same program, less its code. What stands in its blocks is left to the caller. */
export function withoutSolution(program: Program): Program {
  const { blocks, fault } = program;
  return {
    ...program,
    publication: "statement",
    blocks: mayHaveSwallowedCode(program)
      ? []
      : blocks.map((it) => (it.kind === "code" ? { ...it, output: undefined } : it)),
    code: "",
    files: program.files.filter(({ role }) => role !== "variant"),
    highlights: [],
    // The explanation of a fault may quote the code.
    fault: fault && { kind: fault.kind, line: fault.line, message: "" },
  };
}

/** What may be shown at the `statement` level. Whatever may be the solution goes, wherever it stands. */
export function statementOf(program: Program, original: Program): Program {
  const solution = linesOfSolution(original);
  const repeats = solution.filter((line) => squeeze(line).length >= SHORTEST_REPEAT);
  const wholeLines = new Set(solution.map(squeeze).filter(({ length }) => length >= SHORTEST_LINE));
  const isRepeated = (block: Block): boolean => {
    const text = squeeze(textOf(block));
    return repeats.some((line) => text.includes(squeeze(line)));
  };
  const hasWholeLine = ({ lines }: CodeBlock): boolean =>
    lines.some(({ text }) => wholeLines.has(squeeze(text)));
  const isSolution = (block: Block): boolean =>
    isSpoiler(block) ||
    (block.kind === "code" &&
      (isRepeated(block) || hasWholeLine(block) || mayBeSolution(block, program)));
  const strike = (text: string): string =>
    repeats.reduce((rest, line) => rest.replace(anySpacing(line), "…"), text);
  const blocks = program.blocks
    .filter((block) => !isSolution(block))
    .map((block) => (isRepeated(block) ? editBlock(block, strike) : block))
    .map(withoutAnswers);
  const hasStarterFile = program.files.some(({ role }) => role === "starter");
  return withoutSolution({
    ...program,
    title: strike(program.title),
    blocks,
    starter: hasStarterFile ? program.starter : undefined,
    files: program.files.filter(({ role }) => role !== "support"),
  });
}

/** Drops the paragraphs that open as "Solution: …" does. */
function withoutAnswers(block: Block): Block {
  if (block.kind !== "prose" || block.heading) return block;
  const isAnswer = (paragraph: string): boolean =>
    namesSolution(/^[^:\n]*:/.exec(paragraph)?.[0] ?? "");
  const paragraphs = block.markdown.split(/(?<=\n\s*\n)/);
  return { ...block, markdown: paragraphs.filter((it) => !isAnswer(it)).join("") };
}

/** Whatever it is called, a fold keeps something from a reader at first. Only a hint says what. */
function isSpoiler({ within }: Block): boolean {
  return within.some(({ role, isFolded }) => isFolded && role !== "hint" && role !== "exercise");
}

/** Beside a script, code in the open is an example. In a box, or in a document, it may be the answer. */
function mayBeSolution(block: CodeBlock, { isScript }: Program): boolean {
  const isBoxed = block.within.some(({ role }) => role !== "item" && role !== "exercise");
  if (isScript && !isBoxed) return false;
  if (block.language === "python") return true;
  const text = textOf(block);
  if (block.language === "pycon") return /^(>>>|\.\.\.) +(def|class|for|while) /m.test(text);
  return STATEMENT.test(text) || (!SAMPLE.test(block.language) && ASSIGNMENT_OR_CALL.test(text));
}

function anySpacing(line: string): RegExp {
  const characters = Array.from(squeeze(line), (it) => it.replace(/[\\^$.|?*+()[\]{}]/, "\\$&"));
  return new RegExp(characters.join(String.raw`(?:[\s*\x60]|\\+[nt]?)*`), "g");
}

/** A docstring that lacks its closing quotes runs on through the code, up to the next docstring. */
function mayHaveSwallowedCode({ isScript, fault, code, starter }: Program): boolean {
  const isUnpaired = (quotes: string): boolean => code.split(quotes).length % 2 === 0;
  return (
    isScript && starter === undefined && fault !== undefined && ['"""', "'''"].some(isUnpaired)
  );
}
