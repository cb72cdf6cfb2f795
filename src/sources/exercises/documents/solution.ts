/** Which of the code of an exercise is its solution. Stubs, examples of use and data are not. */
import {
  bareCode,
  definedNames,
  isOnlyData,
  isStraight,
  isStub,
  namesAsCode,
} from "../../conventions/guesses/unsolved.ts";
import { BUILTINS } from "../../../python/builtins.ts";
import { isInSolution, STARTER } from "../../formats/blocks.ts";
import type { Block, CodeBlock } from "../../formats/document.ts";
import { namesSolution } from "../../lexicon/headings.ts";
import { asksForCode, asksToDebug, introducesUsage } from "../../lexicon/statements.ts";
import { starterOf } from "../spans/lines.ts";
import { isPython } from "./program.ts";
import { hasStatement } from "./split.ts";

export interface Division {
  readonly solution: readonly CodeBlock[];
  /** Whether its author says that it is one. */
  readonly isMarked: boolean;
  /** The code that students start from, unless markers cut it out of the solution. */
  readonly starter?: string | undefined;
}

const UNSOLVED: Division = { solution: [], isMarked: false };

const pythonOf = ({ lines }: CodeBlock): string =>
  lines.flatMap((it) => it.python ?? []).join("\n");
const isHiddenSolution = ({ lines }: CodeBlock): boolean =>
  lines.some(({ hidden }) => hidden === "solution");
const isStubBlock = (block: CodeBlock): boolean =>
  !isHiddenSolution(block) &&
  ((block.tags.includes(STARTER) && !isInSolution(block)) || isStub(pythonOf(block)));

/** For a section, or a document that is one exercise. With `isMarkedOnly`, nothing is guessed. */
export function divideExercise(blocks: readonly Block[], isMarkedOnly = false): Division {
  const code = blocks.filter(isPython);
  const stubs = code.filter(isStubBlock);
  const marked = code.filter(
    (it) => !stubs.includes(it) && (isInSolution(it) || opensAsSolution(it)),
  );
  const given = code.filter((block) => !marked.includes(block));
  if (marked.length > 0)
    return {
      solution: marked,
      isMarked: true,
      starter: stubs.length > 0 ? join(given) : undefined,
    };
  if (code.some(isHiddenSolution)) return { solution: code, isMarked: true };

  const unfinished = new Set(stubs.flatMap((stub) => definedNames(pythonOf(stub))));
  const finished = code.filter(
    (it) => !stubs.includes(it) && definedNames(pythonOf(it)).some((name) => unfinished.has(name)),
  );
  const starter = join(code.filter((block) => !finished.includes(block)));
  if (stubs.length > 0) return { solution: finished, isMarked: false, starter };
  return guess(blocks, isMarkedOnly);
}

/** Code that nothing marks is the solution, unless its place or the words around it say otherwise. */
function guess(blocks: readonly Block[], isMarkedOnly: boolean): Division {
  const code = blocks.filter(
    (it, at): it is CodeBlock => isPython(it) && !isExample(it, blocks[at - 1]),
  );
  const [first, last] = [code[0], code.at(-1)];
  if (!first || !last) return UNSOLVED;
  const statement = proseOf(blocks);
  const before = proseOf(blocks.slice(0, blocks.indexOf(first)));
  const after = proseOf(blocks.slice(blocks.indexOf(last)));
  const text = code.map(pythonOf).join("\n");
  if (onlyUses(text, statement)) return UNSOLVED;

  const leadsToTask = asksForCode(after) && (isOnlyData(text) || !asksForCode(before));
  if (leadsToTask || asksToDebug(statement)) return { ...UNSOLVED, starter: join(code) };
  // Where the answer is in words, the code is what the question is about.
  const isQuestion = !isRun(last) && /[?？]/.test(after) && !asksForCode(statement);
  const isAnswered = blocks.some((block) => isInSolution(block) && !block.hidden);
  return isQuestion || isAnswered || isMarkedOnly ? UNSOLVED : { solution: code, isMarked: false };
}

const isRun = ({ cell }: CodeBlock): boolean => cell !== undefined;

function proseOf(blocks: readonly Block[]): string {
  return blocks
    .flatMap((it) => (it.kind === "prose" && !isInSolution(it) ? it.markdown : []))
    .join("\n");
}

/** A session, or a fence under "For example:". */
function isExample(block: CodeBlock, above: Block | undefined): boolean {
  if (isRun(block)) return false;
  const isSession = block.lines.some(({ text }) => text.trimStart().startsWith(">>>"));
  const caption =
    above?.kind === "prose"
      ? (above.markdown
          .trim()
          .split(/\n|\. /)
          .at(-1) ?? "")
      : "";
  return isSession || introducesUsage(caption);
}

/** A lesson keeps all its examples, unless it has nothing else than stubs and what tries them. */
export function divideLesson(code: readonly CodeBlock[]): Division {
  const others = code.filter((block) => !isStubBlock(block));
  const isWork = (block: CodeBlock): boolean =>
    isHiddenSolution(block) || isInSolution(block) || !isStraight(pythonOf(block));
  const stubs = code.filter((block) => !others.includes(block));
  // A lone comment may end any lesson, so it takes more than a few examples to outweigh it.
  const isHandout = stubs.length > 0 && (hasStatement(stubs) || others.length <= stubs.length * 2);
  if (isHandout && !others.some(isWork)) return { ...UNSOLVED, starter: join(code) };
  return { solution: code, isMarked: code.some((it) => isInSolution(it) || isHiddenSolution(it)) };
}

function opensAsSolution(block: CodeBlock): boolean {
  const comment = /^\s*#+(.*)/.exec(pythonOf(block))?.[1];
  return comment !== undefined && namesSolution(comment) && hasStatement([block]);
}

/** Whether some code only calls what the statement asks to write. */
function onlyUses(code: string, statement: string): boolean {
  const bare = bareCode(code);
  const asked = namesAsCode(statement);
  const called = bare.match(/(?<![\w.])\w+(?=\()/g) ?? [];
  const isMissing = (name: string): boolean =>
    asked.has(name) && !BUILTINS.has(name) && !new RegExp(`import .*\\b${name}\\b`).test(bare);
  return isStraight(code) && asksForCode(statement) && called.some(isMissing);
}

function join(blocks: readonly CodeBlock[]): string {
  return blocks
    .map(({ lines }) => starterOf(lines.filter((it) => it.python !== undefined)))
    .join("\n");
}
