/** The lines by which a solution can be recognised, wherever they turn up. */
import { groupBy } from "../../../model/group-by.ts";
import { definitionsOf, maskCode } from "../../formats/script/structure.ts";

/** A statement has to give the names to define, and often the data to start from. */
const HEADER = /^((async )?def|class|import|from) |^if __name__|^@/;
const GIVEN_DATA = /^(\w+ *= *)?[^\p{L}]*$/u;
const FILLER = /^(pass|raise NotImplementedError)\b/;
const KEYWORD = /^(and|else|for|if|in|is|lambda|not|or|while|True|False|None)$/;

/** A text may well hold a shorter line by chance, such as `return n`. */
const SHORTEST_REPEAT = 12;
/** As a whole line of its own, less is enough. */
const SHORTEST_LINE = 8;
/** Without its names, a line says less. */
const SHORTEST_SHAPE = 20;

export interface Telltale {
  /** Without its margin and its comment. */
  readonly text: string;
  readonly squeezed: string;
  /** In the program. */
  readonly line: number;
  /** The function that it lies in. */
  readonly owner: string | undefined;
  /** Whether it is part of the answer: no header, filler, plain data, or call that tries the answer out. */
  readonly isWork: boolean;
}

/** Drops what rendering changes in a line: spaces, escapes and Markdown's marks. */
export function squeeze(text: string): string {
  return text.replace(/[\s*`]+|\\+[nt]?/g, "");
}

export function isHeader(line: string): boolean {
  return HEADER.test(line) && !/: *\S.*\breturn\b|\): *\w/.test(line);
}

/** The lines of a program, less its comments and its docstrings. */
export function telltalesOf(code: string): Telltale[] {
  const masked = maskCode(code);
  const definitions = definitionsOf(code);
  const names = new Set(definitions.map(({ name }) => name));
  return [...code.matchAll(/^.*\n?/gm)].flatMap(
    ({ 0: whole, index: start }, rank): Telltale | [] => {
      const outline = masked.slice(start, start + whole.length).trimEnd();
      const bare = outline.trim();
      if (/^[ru]?["_]*$/i.test(bare)) return [];
      const text = whole.slice(0, outline.length).trim();
      const around = definitions.filter(({ range }) => range[0] <= start && start < range[1]);
      const isTrial = around.length === 0 && bare.match(/\w+(?=\()/g)?.some((it) => names.has(it));
      const isWork = !isTrial && !isHeader(text) && !GIVEN_DATA.test(bare) && !FILLER.test(bare);
      const owner = around.find(({ keyword }) => keyword === "def")?.name;
      return { text, squeezed: squeeze(text), line: rank + 1, owner, isWork };
    },
  );
}

/** Those of some lines that a text repeats. */
export function repeatedIn(text: string, lines: readonly Telltale[]): Telltale[] {
  const [all, own] = [squeeze(text), new Set(text.split("\n").map(squeeze))];
  return lines.filter(({ squeezed }) =>
    squeezed.length >= SHORTEST_REPEAT
      ? all.includes(squeezed)
      : squeezed.length >= SHORTEST_LINE && own.has(squeezed),
  );
}

/**
 * Whether a text has most of the work of a program, or all that of one function. A line or two of
 * many are an idiom, which a lesson may teach and an exam use.
 */
export function givesAway(text: string, solution: readonly Telltale[]): boolean {
  const work = solution.filter(({ isWork }) => isWork);
  const found = new Set(repeatedIn(text, work));
  const isWhole = (lines: readonly Telltale[]): boolean => lines.every((it) => found.has(it));
  return found.size > work.length / 2 || partsOf(work.filter(({ owner }) => owner)).some(isWhole);
}

/** Whether a file has every line of a solution, even in comments, or else all its functions. */
export function holdsWhole(
  text: string,
  solution: readonly Telltale[],
  isUnfinished: boolean,
): boolean {
  const all = squeeze(text);
  const inFunctions = solution.filter(({ owner }) => owner);
  const lines = isUnfinished || inFunctions.length === 0 ? solution : inFunctions;
  const work = lines.filter(({ isWork }) => isWork);
  return (
    lengthOf(work.map(({ squeezed }) => squeezed)) >= SHORTEST_REPEAT &&
    lines.every(({ squeezed }) => all.includes(squeezed))
  );
}

/** Whether a file does the work of a function, or of a whole script, be it under other names. */
export function redoes(text: string, work: readonly Telltale[]): boolean {
  const shape = shapeOf(text);
  const own = new Set(text.split("\n").map((line) => squeeze(line.replace(/^[\s#]+|\s#.*/g, ""))));
  const parts = partsOf(work.some(({ owner }) => owner) ? work.filter(({ owner }) => owner) : work);
  return parts.some((lines) => {
    const shapes = lines.map((it) => shapeOf(it.text.replace(/^return\b/, "")));
    if (lengthOf(shapes) >= SHORTEST_SHAPE && shapes.every((it) => shape.includes(it))) return true;
    const copied = lines.map(({ squeezed }) => squeezed).filter((it) => own.has(it));
    return copied.length > lines.length / 2 && lengthOf(copied) >= SHORTEST_REPEAT;
  });
}

const partsOf = (lines: readonly Telltale[]): Telltale[][] => [
  ...groupBy(lines, ({ owner }) => owner).values(),
];

const lengthOf = (texts: readonly string[]): number => texts.join("").length;

/** Code with one name for all its variables. */
function shapeOf(code: string): string {
  const variable = /(?<![\w.])[a-z_]\w*\b(?!\()/gi;
  return code.replace(variable, (name) => (KEYWORD.test(name) ? name : "_")).replace(/\s+/g, "");
}
