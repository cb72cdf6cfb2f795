import type { Element, ElementContent } from "xast";
import { fromXml } from "xast-util-from-xml";
import { toXml } from "xast-util-to-xml";
import { decode } from "../../../../src/sources/text/decode.ts";

/** What runs code, loads a document or leaves the page: in SVG, or in the HTML that it may hold. */
const ACTIVE_ELEMENT =
  /^(script|handler|listener|i?frame|frameset|fencedframe|embed|object|applet|base|link|meta|form)$/i;

/** An animation gives its values as a list. Browsers skip blanks in the scheme of a URL. */
const SCRIPT_URL = /(^|;)(javascript|vbscript):/i;

const ENTITY = /<!ENTITY\s+([\w.-]+)\s+(["'])(.{0,1000}?)\2\s*>/gs;

/**
 * A drawing without whatever could run on the site's origin, were it opened as a page.
 * Throws if it is not well-formed, in which case no browser would show it either.
 */
export function withoutScripts(svg: Buffer): Buffer {
  const text = expandEntities(decode("", svg, { warn: () => undefined }));
  // The prologue goes: it can name a transformation, or give a default value to `onload`.
  const root = fromXml(text.trimStart()).children.find((node) => node.type === "element");
  if (!root || localName(root.name) !== "svg") throw new Error("not an SVG drawing");
  return Buffer.from(toXml(clean(root), { closeEmptyElements: true, tightClose: true }));
}

/** Illustrator names its namespaces and styles so, and the parser reads no declaration. */
function expandEntities(text: string): string {
  const values = new Map(Array.from(text.matchAll(ENTITY), ([, name, , value]) => [name, value]));
  return text.replace(/&([\w.-]+);/g, (reference, name: string) => values.get(name) ?? reference);
}

function clean(element: Element): Element {
  const attributes = Object.entries(element.attributes).filter(([name, value]) =>
    isInertAttribute(localName(name), value ?? ""),
  );
  const children = element.children
    .filter(isInertNode)
    .map((child) => (child.type === "element" ? clean(child) : child));
  return { ...element, attributes: Object.fromEntries(attributes), children };
}

function isInertNode(node: ElementContent): boolean {
  if (node.type === "element") return !ACTIVE_ELEMENT.test(localName(node.name));
  return node.type !== "instruction";
}

function isInertAttribute(name: string, value: string): boolean {
  const target = name === "attributeName" ? localName(value.trim()) : name;
  return !/^on/i.test(target) && !SCRIPT_URL.test(value.replace(/[\s\p{Cc}]/gu, ""));
}

function localName(name: string): string {
  return name.slice(name.lastIndexOf(":") + 1);
}
