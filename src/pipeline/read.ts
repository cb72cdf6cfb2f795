import { HerbariumError, type Warn } from "../model/problem.ts";
import { parseLiteral } from "./literal/parse.ts";
import { tokenize } from "./literal/tokenize.ts";
import { readCommand } from "./read-command.ts";
import { refuse } from "./read-criterion.ts";
import type { Pipeline } from "./types.ts";

const MAX_LENGTH = 1_000_000;

/** Reads a Python literal or JSON, without evaluating it. Every problem comes with its line. */
export function readPipeline(file: string | undefined, text: string, warn: Warn): Pipeline {
  try {
    return readCommands(text, (problem) => warn({ file, ...problem }));
  } catch (error) {
    throw error instanceof HerbariumError ? new HerbariumError({ file, ...error.problem }) : error;
  }
}

function readCommands(text: string, warn: Warn): Pipeline {
  if (text.length > MAX_LENGTH) {
    throw new HerbariumError({
      message: `the pipeline is longer than ${MAX_LENGTH.toLocaleString("en")} characters`,
      hint: "Check that this is a pipeline, and replace long lists of names with patterns.",
    });
  }
  const tokens = tokenize(text);
  const comments = tokens.filter(({ kind }) => kind === "comment").reverse();
  if (comments.length === tokens.length) return [];
  const list = parseLiteral(tokens);
  if (list.kind !== "list" && list.kind !== "tuple") {
    return refuse(list, "a list of commands", "Put the commands in square brackets: [{…}, {…}].");
  }
  return list.items.map((item) => {
    const lastLine = item === list.items.at(-1) ? Infinity : item.endLine;
    const own = comments.splice(comments.findLastIndex(({ line }) => line > lastLine) + 1);
    return { ...readCommand(item, warn), comments: own.map(({ text }) => text).reverse() };
  });
}
