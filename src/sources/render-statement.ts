import type { ElementContent, Root } from "hast";
import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import type { Block, CodeBlock, ProseBlock } from "./document.ts";
import { readBlocks } from "./markdown/read-blocks.ts";
import { assemble, type ContainerLabels } from "./statement/containers.ts";
import { convertTogether, typeset } from "./statement/convert.ts";
import { finishElements, rankHeadings } from "./statement/elements.ts";
import { parseProse } from "./statement/parse.ts";
import { plainText } from "./statement/plain-text.ts";
import { summarise } from "./statement/summary.ts";
import { resolveTargets, type TargetResolver } from "./statement/targets.ts";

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
  listing?(block: CodeBlock): ElementContent | undefined;
  /** What to add after a block, in its containers. */
  after?(block: Block): ElementContent | undefined;
}

const LABELS: ContainerLabels = { solution: "Solution", hint: "Hint", exercise: "Exercise" };

export function renderStatement(markdown: string, context: StatementContext): RenderedStatement {
  return renderBlocks(
    readBlocks(markdown).filter(({ isHidden }) => !isHidden),
    context,
  );
}

/** Renders all the blocks it is given, in their containers. Hiding any is the caller's business. */
export function renderBlocks(
  blocks: readonly Block[],
  context: StatementContext,
): RenderedStatement {
  const prose = blocks.filter((block) => block.kind === "prose");
  const titles = [
    ...new Set(blocks.flatMap(({ within }) => within.flatMap(({ title }) => title ?? []))),
  ];
  const definitions = prose.filter(({ isDefinition }) => isDefinition);
  // As a heading, the title "1. Loops" is no list.
  const texts = [...prose.map(({ markdown }) => markdown), ...titles.map((title) => `# ${title}`)];
  const trees = convertTogether(
    texts.map((text) => parseProse(withDefinitions(text, definitions), context)),
  );
  const treeOf = new Map<ProseBlock | string, Root | undefined>(
    [...prose, ...titles].map((key, index) => [key, trees[index]]),
  );
  const footnotes = trees.slice(texts.length);

  const summary = summarise(byProminence(prose).flatMap((block) => treeOf.get(block) ?? []));
  for (const tree of trees) resolveTargets(tree, context);
  const words = new Map(trees.map((tree) => [tree, plainText(tree)]));
  const text: string[] = [];

  function finish(tree: Root | undefined): ElementContent[] {
    if (!tree) return [];
    text.push(words.get(tree) ?? "");
    typeset(tree);
    finishElements(tree);
    return tree.children.filter((node) => node.type !== "doctype");
  }

  function code(block: CodeBlock): ElementContent[] {
    const listing = context.listing?.(block);
    if (listing || block.lines.length === 0) return listing ? [listing] : [];
    const source = block.lines.map((line) => `${line.text}\n`).join("");
    if (block.language === "math")
      return finish(convertTogether([parseProse(`$$\n${source}$$`, {})])[0]);
    text.push(source.trimEnd());
    const className = /^[\w+#-]+$/.test(block.language)
      ? [`language-${block.language}`]
      : undefined;
    const content = block.language === "python" ? context.highlight(source) : source;
    return [h("pre", { tabIndex: 0 }, h("code", { className }, content))];
  }

  const captions = new Map(
    titles.map((title) => [
      title,
      finish(treeOf.get(title)).flatMap((it) => ("children" in it ? it.children : [])),
    ]),
  );
  const placed = blocks.map((block) => {
    const content = block.kind === "code" ? code(block) : finish(treeOf.get(block));
    return { within: block.within, content: [...content, context.after?.(block) ?? []].flat() };
  });
  placed.push({ within: [], content: footnotes.flatMap(finish) });
  const shown = placed.filter(({ content }) => content.length > 0);
  const children = assemble(
    shown,
    ({ title }) => captions.get(title ?? ""),
    context.labels ?? LABELS,
  );
  const tree: Root = { type: "root", children };
  rankHeadings(tree);
  return { html: toHtml(tree), text: text.filter(Boolean).join("\n"), summary };
}

/** Markdown only sees a reference if the same text defines it. */
function withDefinitions(text: string, definitions: readonly ProseBlock[]): string {
  if (/^\*\[[^\]]+\]:.*$/.test(text)) return "";
  if (definitions.length === 0 || !text.includes("[")) return text;
  const fold = (it: string): string => it.toLowerCase().replace(/\s+/g, " ");
  const folded = fold(text);
  const used = definitions.filter(({ markdown }) =>
    folded.includes(fold(markdown.slice(0, markdown.indexOf("]") + 1).trim())),
  );
  return [text, ...used.map(({ markdown }) => markdown)].join("\n\n");
}

/** Where to look for a summary: the running text and the exercise, then the notes beside them. */
function byProminence(prose: readonly ProseBlock[]): ProseBlock[] {
  const open = prose.filter(
    ({ within }) => !within.some(({ role }) => role === "solution" || role === "hint"),
  );
  const isAside = ({ within }: ProseBlock): boolean =>
    within.some(({ role }) => role !== "exercise" && role !== "tab");
  return [...open.filter((block) => !isAside(block)), ...open.filter(isAside)];
}
