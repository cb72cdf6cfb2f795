/** Narrows a file to the code that the student wrote for one exercise. */
import type { Engine } from "../../../../src/catalogue/tagging/engine.ts";
import type { PythonParser } from "../../../../src/python/types.ts";
import type { Block } from "../../../../src/sources/formats/document.ts";
import { codeOf, type Code } from "../../read-submission.ts";
import { wordsOf, type Target } from "../target.ts";
import { essenceOf } from "./own-work.ts";
import type { Piece } from "./read-work.ts";

/** A statement at the top of a program. */
interface Statement {
  readonly lines: readonly number[];
  readonly essence: string;
  /** That of the function or the class which it defines. */
  readonly name: string | undefined;
}

export type AnswerIn = (piece: Piece, others: readonly Target[]) => Promise<Code>;

/** Gives a file's code without what answers `others`, and with the teacher's lines marked. */
export function answerReader(target: Target, engine: Engine): AnswerIn {
  const given = givenStatements(target, engine.parser);
  return async (piece, others) => {
    const whole = await sectionOf(piece, target, engine);
    if (given.size === 0 && others.length === 0) return whole;
    const statements = statementsOf(whole.code, engine.parser);
    const linesOf = (some: readonly Statement[]): Set<number> =>
      new Set(some.flatMap((it) => it.lines));
    const foreign = linesOf(ofOtherExercises(statements, target, others));
    const lines = whole.code.split("\n").map((text, rank) => (foreign.has(rank + 1) ? "" : text));
    return {
      ...whole,
      code: lines.join("\n"),
      given: linesOf(statements.filter((it) => given.has(it.essence))),
    };
  };
}

/** A notebook that keeps the headings of a sheet answers each exercise under its own. */
async function sectionOf(
  { notebook, file, code }: Piece,
  { headings }: Target,
  engine: Engine,
): Promise<Code> {
  if (notebook === undefined || headings.length === 0) return code;
  const headingOf = (block: Block | undefined): { depth: number; text: string } | undefined =>
    block?.kind === "prose" ? block.heading : undefined;
  const isOwn = (block: Block): boolean => {
    const words = wordsOf(headingOf(block)?.text ?? "");
    return headings.some((it) => words.startsWith(it));
  };
  return codeOf({ path: file, text: notebook }, "notebook", engine, (blocks) => {
    const start = blocks.findIndex(isOwn);
    const depth = headingOf(blocks[start])?.depth;
    if (depth === undefined) return blocks;
    const rest = blocks.slice(start + 1);
    const end = rest.findIndex((it) => (headingOf(it)?.depth ?? Infinity) <= depth);
    return end < 0 ? rest : rest.slice(0, end);
  });
}

/** What a starter has in place of the work, such as a loop to rewrite, is the student's once it is kept. */
function givenStatements({ handouts, solution }: Target, parser: PythonParser): Set<string> {
  const solved = statementsOf(solution, parser);
  const isScript = solved.length > 0 && solved.every(({ name }) => name === undefined);
  const isLeftToDo = ({ name, essence }: Statement): boolean =>
    !solved.some((it) => it.essence === essence) &&
    (isScript ? name === undefined : name !== undefined && solved.some((it) => it.name === name));
  const given = handouts.flatMap(({ role, text }) => {
    if (role === "starter") return statementsOf(text, parser).filter((it) => !isLeftToDo(it));
    return role === "support" ? statementsOf(text, parser).filter(({ name }) => name) : [];
  });
  return new Set(given.map(({ essence }) => essence));
}

/** The definitions that only other exercises need, and the statements that only use those. */
function ofOtherExercises(
  statements: readonly Statement[],
  target: Target,
  others: readonly Target[],
): Statement[] {
  const wordsIn = ({ essence }: Statement): string[] => essence.match(/[\p{L}\w]+/gu) ?? [];
  const neededBy = (some: readonly Target[]): Set<string> => {
    const defined = new Set(statements.flatMap(({ name }) => name ?? []));
    const names = new Set(
      some.flatMap(({ definitions }) => [...definitions].filter((it) => defined.has(it))),
    );
    for (const name of names) {
      const used = statements.filter((it) => it.name === name).flatMap(wordsIn);
      for (const word of used) if (defined.has(word)) names.add(word);
    }
    return names;
  };
  const [own, theirs] = [neededBy([target]), neededBy(others)];
  if (own.size === 0) return [];
  return statements.filter((statement) => {
    const names = statement.name ? [statement.name] : wordsIn(statement);
    return names.some((it) => theirs.has(it)) && !names.some((it) => own.has(it));
  });
}

function statementsOf(code: string, parser: PythonParser): Statement[] {
  const texts = code.split("\n");
  return parser.parse(code).module.body.map((node) => {
    const decorators = "decorator_list" in node ? node.decorator_list : [];
    const first = decorators[0]?.line ?? node.line;
    return {
      lines: Array.from({ length: node.endLine - first + 1 }, (_, rank) => first + rank),
      essence: essenceOf(texts.slice(first - 1, node.endLine).join("\n")),
      name: "decorator_list" in node ? node.name : undefined,
    };
  });
}
