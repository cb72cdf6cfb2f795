/** What the name, the classes and the attributes of an element say of it. */
import type { Element, Nodes } from "hast";
import { namesTeacherBox } from "../../lexicon/headings.ts";
import type { Box } from "../markdown/boxes.ts";
import { boxNameIn } from "../markdown/dialects/elements.ts";

const UNSEEN =
  /^(head|title|script|style|template|noscript|nav|footer|menu|svg|canvas|object|button|select|textarea|dialog)$/;
const NAVIGATION =
  /^(nav|navbar|navigation|menu|breadcrumbs?|(sphinx)?sidebar|footer|toc|related|search|banner|contentinfo|headerlink|linenos|pagination)$/;
const MAY_BE_BOX = /^(div|section|article|aside|fieldset|p|pre|span|li|t[dr]|tbody)$|-/;
const LANGUAGE = /^(?:language|lang|highlight|brush)[-:](\w+)|^(python3?|py|pycon|pyodide)$/i;

export function classesOf({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map(String) : [];
}

/** Whether an element serves the browser, or the site around the page. */
export function isAroundPage(element: Element, above: readonly Element[]): boolean {
  const { tagName, properties } = element;
  if (UNSEEN.test(tagName)) return true;
  if (/^(html|body|main|section|article|h\d)$/.test(tagName)) return false;
  const isBanner = tagName === "header" && above.length === 0;
  if (isBanner && childrenNamed(element, /^nav$/).length > 0) return true;
  const names = [properties.id, properties.role, ...classesOf(element)];
  return names.some((name) => NAVIGATION.test(String(name)));
}

/** The box that an element is, if it has a role, folds, or is kept off the page. */
export function boxOf(element: Element): Box | undefined {
  const { tagName, properties } = element;
  const isSwitchedOff = isHidden(element);
  const classes = classesOf(element);
  const words = [tagName, ...classes]
    .join(" ")
    .toLowerCase()
    .split(/[\s_-]+/);
  const teachers = classes.find(namesTeacherBox);
  if (teachers) return { name: teachers };
  const name = MAY_BE_BOX.test(tagName) ? boxNameIn(words) : "";
  if (tagName === "details")
    return { name: boxNameIn(words) || "details", isFolded: !properties.open, isSwitchedOff };
  // "exercise-title" is a part of a box, and a word in a sentence is no box.
  const isPart = words.some((word) =>
    /^(title|heading|header|number|text|body|content|list)$/.test(word),
  );
  const isBox = name !== "" && (!(isPart || tagName === "span") || /^(sol|ans)/.test(name));
  if (!isBox) return isSwitchedOff ? { name: "", isSwitchedOff } : undefined;
  return { name, isSwitchedOff, heading: "title" };
}

function isHidden(element: Element): boolean {
  const { hidden, style } = element.properties;
  const hasClass = classesOf(element).some((it) => /^(hidden|d-none|dark-only)$/.test(it));
  return (
    Boolean(hidden) || hasClass || /display\s*:\s*none|visibility\s*:\s*hidden/i.test(String(style))
  );
}

export function childrenNamed({ children }: Element, tags: RegExp, classes?: RegExp): Element[] {
  return children
    .filter((child) => child.type === "element")
    .filter((it) => tags.test(it.tagName) || classesOf(it).some((name) => classes?.test(name)));
}

/** The text of code, less the tags that colour it. */
export function textIn(node: Nodes): string {
  if (node.type === "text") return node.value;
  if (node.type !== "element" || isHidden(node) || isAroundPage(node, [])) return "";
  return node.tagName === "br" ? "\n" : node.children.map(textIn).join("");
}

export function languageOf(classes: readonly string[]): string {
  const [, prefixed, bare] = classes.map((it) => LANGUAGE.exec(it)).find(Boolean) ?? [];
  return prefixed === "default" ? "" : (prefixed ?? bare ?? "");
}
