import type { Element, ElementContent, Root } from "hast";
import type { Parent, Root as Syntax } from "mdast";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { sanitise } from "./sanitise.ts";

/** One text among others. Having no handler, it becomes a `div`. */
interface Part extends Parent {
  type: "part";
}

declare module "mdast" {
  interface RootContentMap {
    part: Part;
  }
}

const converter = unified().use(remarkRehype, { allowDangerousHtml: true });

/**
 * The safe HTML of each text, then that of their footnotes if they have any. They are converted
 * together, to share their definitions, and sanitised apart, so that no tag spills from one.
 */
export function convertTogether(texts: readonly Syntax[]): Root[] {
  const parts = converter
    .runSync({ type: "root", children: texts.map(asPart) })
    .children.filter((it) => it.type === "element");
  return parts.map((part) => sanitise({ type: "root", children: contentOf(part) }));
}

const asPart = ({ children }: Syntax): Part => ({ type: "part", children });

const contentOf = (part: Element): ElementContent[] =>
  part.tagName === "div" ? part.children : [part];
