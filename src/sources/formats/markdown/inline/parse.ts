import type { Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { lift, putBack } from "./lift.ts";
import { keepLineBreaks } from "./line-breaks.ts";
import { keepLiteral } from "./literal.ts";

// Code and headings are cut out of prose before it comes here. Without blocks of HTML, Markdown
// is read between tags too, as MkDocs and Pandoc do.
const UNUSED = ["codeIndented", "setextUnderline", "htmlFlow"];

const parser = unified()
  .data("micromarkExtensions", [{ disable: { null: UNUSED } }])
  .use(remarkParse)
  .use(remarkGfm, { singleTilde: false });

/** Parses the text of a prose block as its author meant it. */
export function parseProse(text: string, isDocstring = false): Root {
  try {
    const lifted = lift(text, isDocstring);
    const tree = parser.parse(lifted.markdown);
    keepLiteral(tree, lifted.markdown);
    if (isDocstring) keepLineBreaks(tree, lifted.markdown);
    putBack(tree, lifted);
    return tree;
  } catch (error) {
    // Thousands of nested marks overflow the stack. The text can still be read.
    if (!(error instanceof RangeError)) throw error;
    return { type: "root", children: [{ type: "code", value: text }] };
  }
}

/** Parses a line as a heading, in which "1. Loops" is no list. */
export const parseTitle = (title: string, isDocstring = false): Root =>
  parseProse(`# ${title.replace(/\s+/g, " ")}`, isDocstring);
