/** What a statement must lose where its solution is held back, though nothing marks it as hidden. */
import { textOf } from "../../formats/blocks.ts";
import type { Block, CodeBlock } from "../../formats/document.ts";
import { namesSolution } from "../../lexicon/headings.ts";
import { givesAway, repeatedIn, type Telltale } from "./telltales.ts";

const STATEMENT =
  /^\s*((def|class|for|while|if|with) .*:\s*$|(import|return|assert) |from \S+ import |print\()/m;
const ASSIGNMENT_OR_CALL = /^\s*([\w.[\], ]+[-+*/]?=[^=]|[\w.]+\(.*\)\s*$)/m;
/** What programs print, and how they are called. */
const SAMPLE = /^(text|txt|plain|plaintext|output|error|console|bash|sh|shell|math)$/;
/** `area = pi * r ** 2`, which a statement gives in the very form that its solution has. */
const FORMULA = /^\w+ *=(?!.*\b(for|if|lambda)\b)(?=.*[-+*/%])[\w\s.+*/%()-]+$/;

interface Setting {
  /** Whether its program lies in another file, or below it in the same script. */
  readonly isScript: boolean;
  /** The text of the students' copy, if the statement is read from a solved one. */
  readonly handout?: string | undefined;
}

/** Without its folds, its answers, and the code that may be the solution. */
export function withoutSpoilers(blocks: readonly Block[], { isScript, handout }: Setting): Block[] {
  const given = handout === undefined ? undefined : lettersOf(handout);
  const isAnswer = (paragraph: string): boolean =>
    namesSolution(/^[^:\n]*:/.exec(paragraph)?.[0] ?? "") ||
    given?.includes(lettersOf(paragraph)) === false;
  return blocks.flatMap((block): Block | [] => {
    if (isFolded(block)) return [];
    if (block.kind === "code") return mayBeSolution(block, isScript) ? [] : block;
    if (block.heading) return block;
    const paragraphs = block.markdown.split(/(?<=\n\s*\n)/);
    return { ...block, markdown: paragraphs.filter((it) => !isAnswer(it)).join("") };
  });
}

/** The lines of a solution that the texts of its statement repeat, and must not. */
export function spoiledBy(texts: readonly string[], solution: readonly Telltale[]): Telltale[] {
  const text = texts.join("\n");
  const work = solution.filter(({ isWork }) => isWork);
  const repeated = repeatedIn(text, work);
  const areFormulas = repeated.every((it) => FORMULA.test(it.text));
  const isHarmless = areFormulas ? repeated.length < work.length : !givesAway(text, solution);
  return isHarmless ? repeated.filter((it) => !FORMULA.test(it.text)) : repeated;
}

/** Puts an ellipsis for each of the lines, however they are spaced. */
export function strike(text: string, lines: readonly Telltale[]): string {
  return lines.reduce((rest, { squeezed }) => {
    const characters = Array.from(squeezed, (it) => it.replace(/[\\^$.|?*+()[\]{}]/, "\\$&"));
    return rest.replace(new RegExp(characters.join(String.raw`(?:[\s*\x60]|\\+[nt]?)*`), "g"), "…");
  }, text);
}

/** A docstring that lacks its closing quotes runs on through the code, up to the next docstring. */
export function hasUnpairedQuotes(code: string): boolean {
  return ['"""', "'''"].some((quotes) => code.split(quotes).length % 2 === 0);
}

/** Whatever it is called, a fold keeps something from a reader at first. Only a hint says what. */
function isFolded({ within }: Block): boolean {
  return within.some((it) => it.isFolded && it.role !== "hint" && it.role !== "exercise");
}

/** Beside a script, code in the open is an example. In a box, or in a document, it may be the answer. */
function mayBeSolution(block: CodeBlock, isScript: boolean): boolean {
  const isBoxed = block.within.some(({ role }) => role !== "item" && role !== "exercise");
  if (isScript && !isBoxed) return false;
  if (block.language === "python") return true;
  const text = textOf(block);
  if (block.language === "pycon") return /^(>>>|\.\.\.) +(def|class|for|while) /m.test(text);
  return STATEMENT.test(text) || (!SAMPLE.test(block.language) && ASSIGNMENT_OR_CALL.test(text));
}

/** The same for a text and for that text in the JSON of a notebook. */
function lettersOf(text: string): string {
  return text
    .replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\]\([^)]*\)|\\+[nt]?|[^\p{L}\d]/gu, "");
}
