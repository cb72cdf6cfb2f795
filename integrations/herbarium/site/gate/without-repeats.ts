/** The files of an exercise that would give away what is held back of it. */
import type { Program, ProgramFile } from "../../../../src/catalogue/types.ts";
import { asksForWork } from "../../../../src/sources/lexicon/comments.ts";
import { servantsOfHidden } from "../../../../src/sources/exercises/secrecy/servants.ts";
import {
  holdsWhole,
  redoes,
  squeeze,
  telltalesOf,
} from "../../../../src/sources/exercises/secrecy/telltales.ts";
import { textOf } from "../../../../src/sources/formats/blocks.ts";
import { howToAllow } from "./allowed.ts";
import type { Review } from "./without-code.ts";

/** Takes out of what is `shown` a starter that is solved, and a test or a module that repeats the solution. */
export function withoutRepeats(
  shown: Program,
  original: Program,
  { allowed, warn }: Review,
): Program {
  if (shown.code !== "" || shown.files.length === 0) return shown;
  const hidden = new Set(original.hiddenLines);
  const solution = telltalesOf(original.code).filter(({ line }) => !hidden.has(line));
  const starter = shown.files.find(({ role }) => role === "starter");
  const isSolved = starter && holdsWhole(starter.text, solution, asksForWork(starter.text));
  const given = squeeze(isSolved ? "" : (shown.starter ?? ""));
  const work = solution.filter(({ isWork, squeezed }) => isWork && !given.includes(squeezed));
  const repeats = shown.files.filter(
    (file) => !allowed.file(file.path) && (file === starter ? isSolved : redoes(file.text, work)),
  );
  for (const { path } of repeats) {
    const message = `this file has the solution of ${original.path}, so it is held back too`;
    warn({ file: path, message, hint: `Take the solution out of it. ${howToAllow(path)}` });
  }
  return without(shown, repeats);
}

/** Takes out the modules that only hidden tests, or a solution that is held back, import. */
export function withoutServants(
  shown: Program,
  original: Program,
  { allowed, warn }: Review,
): Program {
  const files = shown.files.filter(({ role }) => role !== "starter");
  if (files.length === 0) return shown;
  const isCut = ({ path, text }: ProgramFile): boolean =>
    !shown.files.some((it) => it.path === path && it.text === text);
  const cut = original.files.filter((it) => it.role !== "statement" && isCut(it));
  const hidden = [
    ...cut.map(({ text }) => text),
    shown.code === original.code ? "" : original.code,
  ];
  const statement = shown.blocks.map(textOf).join("\n");
  const uses = { files, hidden, statement, shown: [shown.code, shown.starter ?? ""] };
  const servants = servantsOfHidden(uses).filter(({ path }) => !allowed.file(path));
  for (const { path } of servants) {
    const message = "only hidden code imports this file, so it is held back too";
    warn({ file: path, message, hint: howToAllow(path) });
  }
  return without(shown, servants);
}

function without(program: Program, files: readonly ProgramFile[]): Program {
  return {
    ...program,
    files: program.files.filter((file) => !files.includes(file)),
    starter: files.some(({ role }) => role === "starter") ? undefined : program.starter,
  };
}
