import type { Element, ElementContent } from "hast";
import { h } from "hastscript";
import type { Container } from "../formats/document.ts";

/** What a container is called when its author gave it no title. */
export interface ContainerLabels {
  readonly solution: string;
  readonly hint: string;
  readonly exercise: string;
}

/** A rendered block. */
export interface Placed {
  readonly within: readonly Container[];
  readonly content: readonly ElementContent[];
}

const WARNING = /^(alert|warning|caution|danger|error|attention|important|bug|failure)$/;
/** These name a shape, and tell a reader nothing. */
const SHAPE =
  /^(alert|callout|admonition|margin|sidebar|aside|topic|card|grid-item-card|tab|tab-item)$/;

/** Puts blocks back in their containers. */
export function assemble(
  blocks: readonly Placed[],
  titles: ReadonlyMap<string, ElementContent[]>,
  labels: ContainerLabels,
): ElementContent[] {
  const top: ElementContent[] = [];
  const open: { container: Container; children: ElementContent[] }[] = [];
  for (const { within, content } of blocks.filter(isSeen)) {
    const firstClosed = open.findIndex(
      ({ container }, depth) => container.id !== within[depth]?.id,
    );
    if (firstClosed >= 0) open.length = firstClosed;
    for (const container of within.slice(open.length)) {
      const siblings = open.at(-1)?.children ?? top;
      const element =
        container.role === "item"
          ? h("li")
          : box(container, titles.get(container.title ?? ""), labels);
      if (container.role === "item") listFor(container, siblings).children.push(element);
      else append(siblings, [element]);
      open.push({ container, children: element.children });
    }
    append(open.at(-1)?.children ?? top, content);
  }
  return top;
}

const isSeen = ({ within, content }: Placed): boolean =>
  content.length > 0 || (within.at(-1)?.title !== undefined && !within.at(-1)?.isFolded);

/** The line feeds keep the words of two elements apart in the page's text. */
function append(siblings: ElementContent[], content: readonly ElementContent[]): void {
  if (siblings.length > 0) siblings.push({ type: "text", value: "\n" });
  for (const node of content) siblings.push(node);
}

/** The list that the item continues, or else a new one. */
function listFor({ name }: Container, siblings: ElementContent[]): Element {
  const last = siblings.at(-1);
  const start = name === "-" ? undefined : Number(name);
  if (last?.type === "element" && last.tagName === (start === undefined ? "ul" : "ol")) {
    const count = last.children.filter(({ type }) => type === "element").length;
    if (start === undefined || Number(last.properties.start ?? 1) + count === start) return last;
  }
  const list = start === undefined ? h("ul") : h("ol", { start });
  append(siblings, [list]);
  return list;
}

function box(
  container: Container,
  title: ElementContent[] | undefined,
  labels: ContainerLabels,
): Element {
  const { role, name, isFolded } = container;
  if (role === "quote") return h("blockquote");
  const tone = role === "callout" && WARNING.test(name) ? "warning" : role;
  // A title may serve several boxes, and later steps change its nodes.
  const caption = title?.length ? structuredClone(title) : defaultTitle(container, labels);
  const properties = { className: ["hb-box"], dataKind: tone };
  if (isFolded) return h("details", properties, h("summary", caption ?? "…"));
  const heading = caption && h("p.hb-box-title", caption);
  return h("div", { ...properties, role: role === "callout" ? "note" : undefined }, heading);
}

function defaultTitle({ role, name }: Container, labels: ContainerLabels): string | undefined {
  if (role === "solution" || role === "hint" || role === "exercise") return labels[role];
  const words = name.replace(/^(key|see)(?=points|also)/, "$1 ").replaceAll("-", " ");
  return SHAPE.test(name) ? undefined : words.charAt(0).toUpperCase() + words.slice(1);
}
