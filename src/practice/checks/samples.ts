/** Finds the blocks of a statement that may show a run. Only running the program can make sure. */
import { subtree } from "../../labels/syntax.ts";
import type { PythonParser } from "../../python/types.ts";
import type { Block, CodeBlock } from "../../sources/document.ts";
import type { Sample } from "../types.ts";
import { illustrationsOf } from "./blocks.ts";
import { holdsProgram, textOf } from "../../sources/documents/blocks.ts";

const OUTPUT_LANGUAGES = new Set("text txt plain plaintext output stdout".split(" "));
const TERMINAL_LANGUAGES = new Set(["", ..."console terminal shell sh bash none".split(" ")]);

const SAYS_OUTPUT = /output|sortie|affichage|salida|saída|ausgabe|uscita|вывод|выходн|输出|出力/i;
const SAYS_INPUT = /input|entrée|entrada|eingabe|ingresso|ввод|входн|输入|入力/i;
/** A longer line is a sentence, which may use these words for any reason. */
const LONGEST_CAPTION = 40;

/** In a sample, this line stands for any lines. */
const ANY = "...";

const CODE = new Set(["Call", "Assign", "FunctionDef", "ClassDef", "Import", "ImportFrom"]);

/** `isKnown` says that the program's own code is at hand. */
export function findSamples(
  blocks: readonly Block[],
  isKnown: boolean,
  parser: PythonParser,
): Sample[] {
  const candidates = illustrationsOf(blocks).filter((block) => block.language !== "pycon");
  const cells = cellOutputs(blocks, candidates);
  if (cells !== undefined)
    return isKnown ? [{ text: cells, isCertain: true, showsValues: true }] : [];

  const captions = new Map(blocks.map((block, rank) => [block, captionOf(blocks[rank - 1])]));
  const says = (words: RegExp, block: CodeBlock | undefined): boolean =>
    block !== undefined && words.test(captions.get(block) ?? "");
  const isInput = (block: CodeBlock | undefined): boolean =>
    says(SAYS_INPUT, block) && !says(SAYS_OUTPUT, block);

  return candidates.flatMap((block, rank): Sample[] => {
    const text = textOf(block);
    if (text.trim() === "" || isInput(block)) return [];
    const before = candidates[rank - 1];
    const typed = before && isInput(before) ? textOf(before) : undefined;
    if (OUTPUT_LANGUAGES.has(block.language)) return [{ text, typed, isCertain: true }];
    if (subtree(parser.parse(text).module).some(({ type }) => CODE.has(type))) return [];
    if (says(SAYS_OUTPUT, block)) return [{ text, typed, isCertain: true }];
    const mayBeRun = isKnown && TERMINAL_LANGUAGES.has(block.language);
    return mayBeRun ? [{ text, typed, isCertain: false }] : [];
  });
}

/** What a notebook has saved, or what a lesson shows under several of its blocks, end to end. */
function cellOutputs(
  blocks: readonly Block[],
  candidates: readonly CodeBlock[],
): string | undefined {
  const cells = blocks.filter((block) => block.kind === "code").filter(holdsProgram);
  const saved = cells
    .filter(({ output }) => output)
    .map(({ output = "", tags }) =>
      tags.includes("remove-output") ? ANY : output.replace(/\n$/, ""),
    );
  if (saved.some((text) => text !== ANY)) return saved.join("\n");

  const shown = cells.map((cell) => {
    const next = candidates.find((block) => block === blocks[blocks.indexOf(cell) + 1]);
    return next && OUTPUT_LANGUAGES.has(next.language) ? textOf(next) : undefined;
  });
  if (shown.filter((text) => text !== undefined).length < 2) return undefined;
  return shown.map((text) => text ?? ANY).join("\n");
}

function captionOf(block: Block | undefined): string {
  const last = block?.kind === "prose" ? (block.markdown.trim().split("\n").at(-1) ?? "") : "";
  return last.length > LONGEST_CAPTION ? "" : last;
}
