import type { Element, Parents, RootContent } from "hast";
import { fromHtml } from "hast-util-from-html";
import type { TextFile } from "../../text/files.ts";
import type { Document } from "../document.ts";
import { codePiece } from "../markdown/code.ts";
import { dedentAll } from "../markdown/lines.ts";
import { enclose, type Piece } from "../markdown/pieces.ts";
import { readMarkdownPieces } from "../markdown/read-blocks.ts";
import { MARKDOWN_SCRIPT, type Extensions } from "../pages/extensions.ts";
import { BREAK, formula, image, lineBreak, link, literal, markdownOf } from "../pages/flow.ts";
import { piecesOf, styled, text, type Flow } from "../pages/flow.ts";
import { DEEPEST, readPage } from "../pages/read-page.ts";
import { heading, list, table } from "../pages/structures.ts";
import { boxOf, childrenNamed, classesOf, isAroundPage, languageOf, textIn } from "./elements.ts";

const STYLES = new Map(
  Object.entries({ b: "strong", i: "em", var: "em", dfn: "em", cite: "em", dt: "strong" }),
);
const STYLED = /^(strong|em|sub|sup|u|del|s|mark|kbd)$/;
const BLOCK =
  /^(p|div|section|article|main|aside|header|center|figure|figcaption|caption|d[ldt]|li|hr|address|form|fieldset|summary)$/;
/** As MathJax finds them. One dollar may be a price, so what it opens must hug it. */
const FORMULA =
  /\\\(((?:(?!\\\()[^])+?)\\\)|\\\[((?:(?!\\\[)[^])+?)\\\]|\$\$([^$]+)\$\$|\$([^\s$](?:[^$]*[^\s$])?)\$(?!\d)/;
/** HTML ignores the slash of `<own-element />`, but the templates that define such elements do not. */
const SELF_CLOSED = /<([a-z]+(?:-[a-z]+)+)((?:\s[^<>]*)?)\/>/gi;

interface Place {
  readonly extensions: Extensions;
  /** The elements around, outermost first. */
  readonly above: readonly Element[];
  readonly line: number;
}

export function readHtml(file: TextFile, extensions: Extensions = []): Document {
  return readPage(file, (html) => {
    const expanded = extensions.reduce((text, it) => it.expandTemplate?.(text) ?? text, html);
    const tree = fromHtml(expanded.replace(SELF_CLOSED, "<$1$2></$1>"), { fragment: true });
    return piecesOf(contentOf(tree, { extensions, above: [], line: 1 }));
  });
}

function contentOf(parent: Parents, place: Place): Flow {
  if (place.above.length > DEEPEST) throw new RangeError();
  const above = parent.type === "element" ? [...place.above, parent] : place.above;
  return parent.children.flatMap((child) => readNode(child, { ...place, above }));
}

function readNode(node: RootContent, outer: Place): Flow {
  const place = { ...outer, line: node.position?.start.line ?? outer.line };
  if (node.type === "text") return readText(node.value, place.line);
  if (node.type !== "element") return [];
  for (const extension of place.extensions) {
    const replacement = extension.replaceElement?.(node);
    if (replacement) return replacement.flatMap((it) => readNode(it, place));
  }
  if (node.properties.type === MARKDOWN_SCRIPT) return readEmbedded(node, place.line);
  if (isAroundPage(node, place.above)) return [];
  const box = boxOf(node);
  if (!box) return readElement(node, place);
  const [caption] = childrenNamed(node, /^(summary|legend)$/, /^(admonition|topic)-title$/);
  const title = caption ? markdownOf(contentOf(caption, place)) : box.title;
  const children = node.children.filter((child) => child !== caption);
  return enclose({ ...box, title }, piecesOf(readElement({ ...node, children }, place)));
}

/** `<script type="text/markdown">` is the one element that can hold any Markdown as it was typed. */
function readEmbedded({ children: [content] }: Element, line: number): Flow {
  const written = content?.type === "text" ? content.value.split("\n") : [];
  return [
    BREAK,
    ...readMarkdownPieces(dedentAll(written.map((text, at) => ({ text, line: line + at })))),
  ];
}

function readText(value: string, start: number): Flow {
  const line = start + (/^\s*/.exec(value)?.[0].split("\n").length ?? 1) - 1;
  // Within a sentence, two dollars are as one.
  const isDisplayed = (group: number, tex: string): boolean =>
    group === 2 || value.trim() === `$$${tex}$$`;
  // Each match gives four groups, of which the first and the last are within a line.
  return value.split(FORMULA).flatMap((part: string | undefined, rank): Flow => {
    if (!part) return [];
    return rank % 5 === 0 ? [text(line, part)] : formula(line, part, isDisplayed(rank % 5, part));
  });
}

function readElement(element: Element, place: Place): Flow {
  const { tagName, properties } = element;
  const { line } = place;
  const content = (): Flow => contentOf(element, place);
  if (/^h[1-6]$/.test(tagName)) return heading(line, Number(tagName[1]), content());
  if (tagName === "a" && properties.href) return link(String(properties.href), content());
  if (tagName === "ul" || tagName === "ol") return readList(element, place);
  if (tagName === "table") return readTable(element, place);
  if (tagName === "blockquote")
    return enclose({ name: "quote", role: "quote" }, piecesOf(content()));

  const style = STYLES.get(tagName) ?? STYLED.exec(tagName)?.[0];
  const flow = readLeaf(element, place) ?? (style ? styled(style, content()) : content());
  return BLOCK.test(tagName) ? [BREAK, ...flow, BREAK] : flow;
}

/** An element that holds no prose. */
function readLeaf(element: Element, place: Place): Flow | undefined {
  const {
    tagName,
    properties: { src = "", alt = "" },
  } = element;
  const { line } = place;
  if (tagName === "pre" || tagName === "xmp") return [readCode(element, place)];
  if (/^(code|tt|samp)$/.test(tagName)) {
    const code = textIn(element);
    return [code.trim().includes("\n") ? readCode(element, place) : literal(line, code)];
  }
  if (tagName === "br") return [lineBreak(line)];
  if (tagName === "img") return [image(line, String(src), String(alt))];
  const isEmbedded = /^(iframe|video|audio)$/.test(tagName);
  return isEmbedded ? link(String(src), [text(line, String(src))]) : undefined;
}

function readCode(element: Element, { above, line }: Place): Piece {
  const first = element.children[0]?.position?.start.line ?? line;
  const lines = textIn(element)
    .replaceAll("\u00a0", " ")
    .split("\n")
    .map((text, index) => ({ text, line: first + index }));
  const classes = [...childrenNamed(element, /^code$/), element, ...above.slice(-2)].flatMap(
    classesOf,
  );
  return codePiece(line, dedentAll(lines), languageOf(classes));
}

/** What stands between two items, as a nested list often does, goes with the first. */
function readList(element: Element, place: Place): Flow {
  const inside = { ...place, above: [...place.above, element] };
  const items: Flow[][] = [[]];
  for (const child of element.children) {
    if (child.type === "element" && child.tagName === "li") items.push([]);
    items.at(-1)?.push(readNode(child, inside));
  }
  const start = element.tagName === "ol" ? Number(element.properties.start) || 1 : undefined;
  return list(
    items.map((parts) => parts.flat()),
    start,
  );
}

function readTable(element: Element, place: Place): Flow {
  const inside = { ...place, above: [...place.above, element] };
  const rows = childrenNamed(element, /^t(head|body|foot)$/)
    .filter((group) => !boxOf(group))
    .flatMap((group) => childrenNamed(group, /^tr$/))
    .map((row) => (boxOf(row) ? [row] : childrenNamed(row, /^t[dh]$/)))
    .map((cells) => cells.map((cell) => readNode(cell, inside)));
  const captions = childrenNamed(element, /^caption$/).flatMap((it) => readNode(it, inside));
  return [...captions, ...table(place.line, rows)];
}
