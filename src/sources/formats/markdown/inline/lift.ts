import type { Html, InlineCode, Root } from "mdast";
import { visit } from "unist-util-visit";
import { formulaAt } from "./formulas.ts";
import { INLINE_DIALECTS, type Rewrite } from "./inline-dialects.ts";
import { tagAt } from "./tags.ts";

/** Plain Markdown, in which a numbered tag stands for each of the nodes. */
export interface Lifted {
  readonly markdown: string;
  readonly nodes: readonly (Html | InlineCode)[];
}

const STAND_IN = /<lifted-(\d+)>/g;
const START = /[<{`\\$![\]+=:#]|\bhttps?:|^\*\*|(?<! ) +\*\*/gm;

/** What may run on for many lines. A comment that starts a line needs no end. */
const FAR_REACHING = /\\begin(\{[a-z]+\*?\})|<(script|style|svg)\b|<!--(?<!^[ \t]*<!--)|\{#\s/my;

const COMMENT: Rewrite = [/<!--[^]*?-->/y, () => ""];
const OPEN_COMMENT: Rewrite = [/(?=<!--)(?<=^[ \t]*)[^]*/my, () => ""];
const UNSEEN: Rewrite = [/<(script|style|svg)\b[^<>]*>[^]*?<\/\1\s*>/iy, () => ""];
/** An escape, a code span, or an address. */
const VERBATIM: Rewrite = [
  /\\[^]|(`+)(?:[^`\n]|\n(?!\n)|(?!\1)`)+?\1(?!`)|`+|\]\(<[^<>\n]*>|https?:[^\s<>{`)\]]+/y,
  ([kept = ""]) => kept,
];

/** Deep in a docstring's paragraph, these start a comment or go on with a sum. */
const INDENTED_SIGN: Rewrite = [/(?<=^ {4,})[#+]/my, ([sign = ""]) => `\\${sign}`];

const IN_DOCSTRINGS = [COMMENT, OPEN_COMMENT, INDENTED_SIGN, VERBATIM];
const IN_DOCUMENTS = [COMMENT, OPEN_COMMENT, UNSEEN, ...INLINE_DIALECTS, VERBATIM];

/**
 * Takes formulas and meant tags out of Markdown's way, as notebooks do, so that each may hold the
 * others. Comments are dropped, and dialects rewritten. A docstring has neither tags nor dialects.
 */
export function lift(text: string, isDocstring: boolean): Lifted {
  const nodes: (Html | InlineCode)[] = [];
  const standIn = (node: Html | InlineCode): string => `<lifted-${nodes.push(node) - 1}>`;
  const liftTag = (value: string): string => standIn({ type: "html", value });

  // A search from each opening mark that nothing closes would take quadratic time.
  const lastPlaces = new Map<string, number>();
  function follows(mark: string, index: number): boolean {
    const last = lastPlaces.get(mark) ?? text.lastIndexOf(mark);
    lastPlaces.set(mark, last);
    return last > index;
  }
  function isNeverClosed(index: number): boolean {
    FAR_REACHING.lastIndex = index;
    const [opening, environment, element] = FAR_REACHING.exec(text) ?? [];
    if (opening === undefined) return false;
    if (environment ?? element)
      return !follows(element ? `</${element}` : `\\end${environment}`, index);
    return !follows(opening === "<!--" ? "-->" : "#}", index);
  }

  function replaceAt(index: number): [length: number, replacement: string] | undefined {
    if (isNeverClosed(index)) return undefined;
    const formula = /[$\\{]/.test(text.charAt(index)) ? formulaAt(text, index) : undefined;
    if (formula) return [formula.length, standIn(formula.node)];
    for (const [pattern, rewrite] of isDocstring ? IN_DOCSTRINGS : IN_DOCUMENTS) {
      pattern.lastIndex = index;
      const match = pattern.exec(text);
      if (match) return [match[0].length, rewrite(match, liftTag)];
    }
    const tag = isDocstring ? undefined : tagAt(text, index, follows);
    return tag === undefined ? undefined : [tag.length, liftTag(tag)];
  }

  let markdown = "";
  let from = 0;
  for (const { index } of text.matchAll(START)) {
    const [length, replacement] = (index < from ? undefined : replaceAt(index)) ?? [];
    if (length === undefined) continue;
    markdown += text.slice(from, index) + replacement;
    from = index + length;
  }
  return { markdown: markdown + text.slice(from), nodes };
}

/** Puts the nodes back in the parsed text. Whatever else looked like HTML is text. */
export function putBack(tree: Root, { nodes }: Lifted): void {
  const asWritten = (text: string): string =>
    text.replace(STAND_IN, (it, rank) => nodes[Number(rank)]?.value ?? it);
  visit(tree, (node, index, parent) => {
    if (node.type === "image") node.alt = asWritten(node.alt ?? "");
    if (node.type === "inlineCode" || node.type === "text") node.value = asWritten(node.value);
    if (node.type !== "html" || index === undefined || !parent) return;
    const lifted = node.value.startsWith("<lifted-")
      ? nodes[Number.parseInt(node.value.slice(8))]
      : undefined;
    parent.children[index] = lifted ?? { type: "text", value: asWritten(node.value) };
  });
}
