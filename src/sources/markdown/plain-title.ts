import { parseProse } from "../statement/parse.ts";
import { wordsOf } from "../statement/plain-text.ts";

const MARKUP = /[\\`*_~$<&[{+=:]/;

/** A line of Markdown as plain text, without its tags, images, attributes or emoji codes. */
export function plainTitle(markdown: string): string {
  const line = markdown.replace(/\s+/g, " ").trim();
  if (!MARKUP.test(line)) return line;
  // As a heading, "1. Loops" is no list.
  return wordsOf(parseProse(`# ${line}`, {}))
    .replace(/\s+/g, " ")
    .trim();
}
