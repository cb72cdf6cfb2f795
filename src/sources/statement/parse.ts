import type { Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { displayFormulas } from "./formulas.ts";
import { withoutInlineDialects } from "./inline-dialects.ts";
import { withDollars } from "./latex.ts";
import { keepLineBreaks } from "./line-breaks.ts";
import { keepLiteral } from "./literal.ts";
import { escapePrices } from "./prices.ts";
import { keepMeantTags } from "./tags.ts";

interface ProseOptions {
  /** Its author may not know Markdown, so HTML and dialects stay text, and short lines apart. */
  readonly isDocstring?: boolean | undefined;
}

const parser = unified().use(remarkParse).use(remarkGfm, { singleTilde: false }).use(remarkMath);

/** Parses the text of a prose block as its author meant it. */
export function parseProse(text: string, { isDocstring = false }: ProseOptions): Root {
  try {
    const priced = escapePrices(text);
    const markdown = withDollars(isDocstring ? priced : withoutInlineDialects(priced), (it) =>
      parser.parse(it),
    );
    const tree = parser.parse(markdown);
    keepLiteral(tree, markdown, !isDocstring);
    displayFormulas(tree, markdown);
    if (isDocstring) keepLineBreaks(tree, markdown);
    else keepMeantTags(tree, markdown);
    return tree;
  } catch (error) {
    // Thousands of nested marks overflow the stack. The text can still be read.
    if (!(error instanceof RangeError)) throw error;
    return { type: "root", children: [{ type: "code", value: text }] };
  }
}
