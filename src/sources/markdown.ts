import type { Code } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { HerbariumError } from "../model/problem.ts";
import { readMarkdownStatement } from "./markdown-statement.ts";
import { findFrontMatter } from "./front-matter-block.ts";
import type { CodeLine, Exercise, TextFile } from "./types.ts";

/** Also the spellings of Quarto and Pandoc: `{python}`, `{.python}`. */
const PYTHON = /^\{?\.?(python3?|py3?)([,:{}]|$)/i;

const parser = unified().use(remarkParse);

/** The `python` fences are the program, and the rest is the statement. */
export function readMarkdownExercise({ path, text }: TextFile): Exercise {
  const fences = findFences(path, withoutFrontMatter(text));
  const lines = fences.flatMap(linesOf);
  return {
    code: lines.map((line) => `${line.text}\n`).join(""),
    fileLines: lines.map(({ line }) => line),
    statement: readMarkdownStatement({ path, text: cutOut(fences, text) }),
  };
}

/** Blanks keep every offset and line in place. */
function withoutFrontMatter(text: string): string {
  const end = findFrontMatter(text)?.end ?? 0;
  return text.slice(0, end).replace(/[^\n]/g, " ") + text.slice(end);
}

function findFences(file: string, markdown: string): Code[] {
  const fences: Code[] = [];
  try {
    visit(parser.parse(markdown), "code", (node) => {
      if (PYTHON.test(node.lang ?? "")) fences.push(node);
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = "lists or quotes are nested too deeply";
    throw new HerbariumError({ file, message, hint: "Flatten them." });
  }
  return fences;
}

/** A blank line parts each fence from the one before. */
function linesOf({ value, position }: Code, rank: number): CodeLine[] {
  const opening = position?.start.line ?? 0;
  const lines = value.split("\n").map((text, i) => ({ text, line: opening + 1 + i }));
  return rank === 0 ? lines : [{ text: "", line: opening }, ...lines];
}

function cutOut(fences: readonly Code[], text: string): string {
  const starts = [0, ...fences.map(({ position }) => position?.end.offset)];
  return starts.map((start, i) => text.slice(start, fences[i]?.position?.start.offset)).join("");
}
