import type { ElementContent, Root } from "hast";
import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import { visit } from "unist-util-visit";
import type { Block, CodeBlock } from "../formats/document.ts";
import { assemble, type ContainerLabels } from "./containers.ts";
import { finishElements } from "./elements.ts";
import { finishHeadings } from "./headings.ts";
import { plainText } from "./plain-text.ts";
import { convertProse } from "./prose.ts";
import { summarise } from "./summary.ts";
import { resolveTargets, type TargetResolver } from "./targets.ts";

export interface RenderedStatement {
  /** Safe to insert in a page. It makes no request to another origin. Headings start at `h2`. */
  readonly html: string;
  /** The words that a reader sees, without the targets of links or the author's comments. */
  readonly text: string;
  /** The start of its first paragraph, for lists and for search engines. */
  readonly summary: string;
}

export interface StatementContext extends TargetResolver {
  /** The content of a `<code>` element for a block of Python. */
  highlight(code: string): ElementContent[];
  /** Whether its author may not know Markdown: HTML stays text, and short lines stay apart. */
  readonly isDocstring?: boolean;
  /** In English by default. */
  readonly labels?: ContainerLabels;
  /** What to show instead of a plain block of code. Its words are left out of the text. */
  listing?(block: CodeBlock): ElementContent[] | undefined;
  /** What to add after a block, in its containers. */
  after?(block: Block): ElementContent[] | undefined;
}

const LABELS: ContainerLabels = { solution: "Solution", hint: "Hint", exercise: "Exercise" };

/** Renders all the blocks it is given, in their containers. Hiding any is the caller's business. */
export function renderBlocks(
  blocks: readonly Block[],
  context: StatementContext,
): RenderedStatement {
  const { texts, titles, footnotes } = convertProse(blocks, context.isDocstring ?? false);
  const summary = summarise(byProminence(blocks).flatMap((block) => texts.get(block) ?? []));

  // What the caller adds is no part of the statement, so it only comes in at the end.
  const additions = new Map<ElementContent, ElementContent[]>();
  function slotFor(addition: ElementContent[] | undefined): ElementContent[] | undefined {
    if (!addition?.length) return addition;
    const slot = h("slot");
    additions.set(slot, addition);
    return [slot];
  }

  const placed = blocks.map((block) => {
    const own =
      block.kind === "code"
        ? (slotFor(context.listing?.(block)) ?? plainCode(block, context))
        : contentOf(texts.get(block));
    return { within: block.within, content: [...own, ...(slotFor(context.after?.(block)) ?? [])] };
  });
  placed.push({ within: [], content: footnotes.flatMap(contentOf) });
  const tree: Root = { type: "root", children: assemble(placed, titles, context.labels ?? LABELS) };
  const text = plainText(tree);

  resolveTargets(tree, context);
  finishHeadings(tree);
  finishElements(tree);
  visit(tree, "element", (slot, index, parent) => {
    const addition = additions.get(slot);
    if (addition && index !== undefined) parent?.children.splice(index, 1, ...addition);
  });
  return { html: toHtml(tree), text, summary };
}

function plainCode({ language, lines }: CodeBlock, context: StatementContext): ElementContent[] {
  if (lines.length === 0) return [];
  const code = lines.map(({ text }) => `${text}\n`).join("");
  const className = /^[\w+#-]+$/.test(language) ? [`language-${language}`] : undefined;
  return [
    h("pre", h("code", { className }, language === "python" ? context.highlight(code) : code)),
  ];
}

const contentOf = (tree: Root | undefined): ElementContent[] =>
  tree?.children.filter((node) => node.type !== "doctype") ?? [];

/** Where to look for a summary: the running text and the exercise, then the notes beside them. */
function byProminence(blocks: readonly Block[]): Block[] {
  const isIn = ({ within }: Block, roles: RegExp): boolean =>
    within.some(({ role }) => roles.test(role));
  const open = blocks.filter((block) => !isIn(block, /solution|hint/));
  const isAside = (block: Block): boolean => isIn(block, /callout|quote/);
  return [...open.filter((block) => !isAside(block)), ...open.filter(isAside)];
}
