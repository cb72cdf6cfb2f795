import type { ElementContent, Root } from "hast";
import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import rehypeKatex from "rehype-katex";
import rehypeSanitize, { defaultSchema, type Options as Schema } from "rehype-sanitize";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { fenceDoctests } from "./statement/doctests.ts";
import { finishElements } from "./statement/elements.ts";
import { displayFormulas } from "./statement/formulas.ts";
import { withDollars } from "./statement/latex.ts";
import { keepLineBreaks } from "./statement/line-breaks.ts";
import { keepLiteral } from "./statement/literal.ts";
import { plainText, summarise } from "./statement/plain-text.ts";
import { resolveTargets, type TargetResolver } from "./statement/targets.ts";

export interface RenderedStatement {
  /** Safe to insert in a page. It makes no request to another origin. Headings start at `h2`. */
  readonly html: string;
  /** The words that a reader sees, without the targets of links or the author's comments. */
  readonly text: string;
  /** The start of its first paragraph, for lists and for search engines. */
  readonly summary: string;
}

interface StatementContext extends TargetResolver {
  /** The content of a `<code>` element for a block of Python. */
  highlight(code: string): ElementContent[];
  /** Whether its author may not know that Markdown joins lines. */
  readonly isDocstring?: boolean;
}

const SCHEMA: Schema = {
  ...defaultSchema,
  // The only ids are those of footnotes, which have a prefix already.
  clobberPrefix: "",
  attributes: {
    ...defaultSchema.attributes,
    code: [["className", /^language-[\w+#-]+$/, "math-inline", "math-display"]],
  },
  // Notebooks embed their images. `resolveTargets` lets no other kind of data through.
  protocols: { ...defaultSchema.protocols, src: ["http", "https", "data"] },
};

const parser = unified().use(remarkParse).use(remarkGfm, { singleTilde: false }).use(remarkMath);

// Browsers lay out MathML by themselves, so formulas need no style sheet and no font.
const converter = unified()
  .use(remarkRehype)
  .use(rehypeSanitize, SCHEMA)
  .use(rehypeKatex, { output: "mathml", strict: "ignore", errorColor: "inherit" });

export function renderStatement(markdown: string, context: StatementContext): RenderedStatement {
  if (markdown.trim() === "") return { html: "", text: "", summary: "" };
  try {
    const standard = withDollars(fenceDoctests(markdown), (text) => parser.parse(text));
    return render(standard, context);
  } catch (error) {
    // Thousands of nested quotes or lists overflow the stack. The text can still be read.
    if (!(error instanceof RangeError)) throw error;
    return { html: toHtml(h("pre", { tabIndex: 0 }, markdown)), text: markdown, summary: "" };
  }
}

function render(markdown: string, context: StatementContext): RenderedStatement {
  const syntax = parser.parse(markdown);
  keepLiteral(syntax, markdown);
  displayFormulas(syntax, markdown);
  if (context.isDocstring) keepLineBreaks(syntax, markdown);
  const tree: Root = converter.runSync(syntax);
  resolveTargets(tree, context);
  finishElements(tree, (code) => context.highlight(code));
  return { html: toHtml(tree), text: plainText(syntax), summary: summarise(syntax) };
}
