import { NO_FRONT_MATTER, type Block, type Document } from "../document.ts";
import { findFrontMatter } from "../front-matter-block.ts";
import { readFrontMatter } from "../front-matter.ts";
import { readBlocks } from "./read-blocks.ts";
import type { TextFile } from "../../text/files.ts";
import { MAY_FAIL, readAsIPython } from "../ipython.ts";
import { otherLanguageOf } from "../kernel.ts";

const KERNEL = /^ *kernelspec:\n((?:[ \t].*\n?)*)/m;
const SHOWS_ERROR = /^(Traceback \(most recent|\s*(Syntax|Indentation|Tab)Error\b)/;

/** A Markdown file that only speaks of a program: none of its fences is part of one. */
export function readStatement({ path, text }: TextFile): Document {
  const block = findFrontMatter(text);
  // Blanks keep every line in place.
  const body = text.slice(0, block?.end ?? 0).replace(/[^\n]/g, "") + text.slice(block?.end);
  return { ...(block ? readFrontMatter(path, block) : NO_FRONT_MATTER), blocks: readBlocks(body) };
}

/** A Markdown file of any dialect, whose Python fences are code to tag. */
export function readMarkdown(file: TextFile): Document {
  const document = readStatement(file);
  const kernel = KERNEL.exec(findFrontMatter(file.text)?.yaml ?? "")?.[1] ?? "";
  const said = (key: string): string | undefined =>
    new RegExp(String.raw`^\s+${key}:[ \t]*["']?([\w+#-]+)`, "m").exec(kernel)?.[1];
  const otherLanguage = otherLanguageOf(said("language"), said("name"));
  return otherLanguage ? { ...document, otherLanguage } : withPythonRead(document);
}

/** Says what Python runs of each block of code in a page. */
export function withPythonRead(document: Document): Document {
  // Sessions only illustrate, unless a lesson without front matter has no other code.
  const hasPython = document.blocks.some((it) => it.kind === "code" && it.language === "python");
  const tagged = hasPython || document.title !== undefined ? "python" : "pycon";
  let isInBody = false;
  const blocks = document.blocks.map((block, rank): Block => {
    if (block.kind !== "code" || block.language !== tagged) return block;
    const tags = showsError(document.blocks[rank + 1]) ? [...block.tags, MAY_FAIL] : block.tags;
    const read = readAsIPython({ ...block, tags }, { keepsIndent: isInBody });
    const last = read.lines.findLast(({ python }) => python?.trim())?.python ?? "";
    isInBody = /^\s|:\s*$/.test(last);
    return read;
  });
  return { ...document, blocks };
}

/** A lesson that prints the error under a fence knows that the fence is faulty. */
function showsError(block: Block | undefined): boolean {
  if (block?.kind !== "code") return false;
  return block.language === "error" || block.lines.some(({ text }) => SHOWS_ERROR.test(text));
}
