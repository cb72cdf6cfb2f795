import type { Program } from "../../../../src/catalogue/types.ts";
import { splitSection } from "../../../../src/model/file-kinds.ts";
import type { Warn } from "../../../../src/model/problem.ts";
import {
  hasUnpairedQuotes,
  spoiledBy,
  strike,
  withoutSpoilers,
} from "../../../../src/sources/exercises/secrecy/spoilers.ts";
import { repeatedIn, telltalesOf } from "../../../../src/sources/exercises/secrecy/telltales.ts";
import { textOf } from "../../../../src/sources/formats/blocks.ts";
import { howToAllow, type Allowed } from "./allowed.ts";
import { editBlock } from "./edit-text.ts";

export interface Review {
  readonly allowed: Allowed;
  readonly warn: Warn;
}

/** The same program, less its code. What stands in its blocks is left to the caller. */
export function withoutSolution(program: Program): Program {
  const { blocks, fault, isScript, starter, code } = program;
  const hasSwallowedCode = isScript && starter === undefined && fault && hasUnpairedQuotes(code);
  return {
    ...program,
    publication: "statement",
    blocks: hasSwallowedCode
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
export function statementOf(
  program: Program,
  original: Program,
  { allowed, warn }: Review,
): Program {
  const { isScript, title, fileLines } = program;
  const { file } = splitSection(program.path);
  const lineOf = (line: number): number => fileLines?.[line - 1] ?? line;
  const copy = isScript ? undefined : original.files.find(({ role }) => role === "starter");
  const open = withoutSpoilers(program.blocks, { isScript, handout: copy?.text });
  const titles = open.flatMap(({ within }) => within.flatMap((it) => it.title ?? []));
  const spoiled = spoiledBy(
    [title, ...titles, ...open.map(textOf)],
    telltalesOf(original.code),
  ).filter(({ line, text }) => !allowed.line(file, lineOf(line), text));
  for (const line of spoiled.map((it) => lineOf(it.line))) {
    const message =
      "the statement repeats this line of the solution, so it is taken out of the page";
    warn({ file, line, message, hint: howToAllow(`${file}:${line}`) });
  }
  const hasStarterFile = program.files.some(({ role }) => role === "starter");
  return withoutSolution({
    ...program,
    title: strike(title, spoiled),
    blocks: open
      .filter((block) => block.kind === "prose" || repeatedIn(textOf(block), spoiled).length === 0)
      .map((block) => editBlock(block, (text) => strike(text, spoiled))),
    // What was only guessed to be a stub may be the solution that is held back.
    starter:
      hasStarterFile || (!original.hasCode && original.isDeclared) ? program.starter : undefined,
    files: program.files.filter(({ role }) => role !== "support"),
  });
}
