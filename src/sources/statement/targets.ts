import type { Element, ElementContent, Root } from "hast";
import { h } from "hastscript";
import { SKIP, visit } from "unist-util-visit";

/** Each takes a decoded path relative to the program, and gives its URL if it is published. */
export interface TargetResolver {
  image(path: string): string | undefined;
  link(path: string): string | undefined;
  /** This one takes a path from the public folder. */
  readonly publicFile?: (path: string) => string | undefined;
}

const REMOTE = /^([a-z][a-z0-9+.-]*:|\/\/)/i;
const EMBEDDED_IMAGE = /^data:image\/(png|jpeg|gif|webp|svg\+xml)[;,]/i;

/** Points links and images at published URLs. What has none is replaced by its own text. */
export function resolveTargets(tree: Root, resolver: TargetResolver): void {
  visit(tree, "element", (node, index, parent) => {
    if (node.tagName !== "a" && node.tagName !== "img") return;
    const replacement = resolve(node, resolver, false);
    if (index === undefined || parent === undefined) return;
    parent.children.splice(index, 1, ...replacement);
    return [SKIP, index + replacement.length];
  });
}

function resolve(
  node: ElementContent,
  resolver: TargetResolver,
  inLink: boolean,
): ElementContent[] {
  if (node.type !== "element") return [node];
  if (node.tagName === "img") return [resolveImage(node, resolver, inLink)];
  node.children = node.children.flatMap((child) => resolve(child, resolver, true));
  if (node.tagName !== "a") return [node];
  const href = linkUrl(String(node.properties.href ?? ""), resolver);
  node.properties.href = href;
  return href === undefined || node.children.length === 0 ? node.children : [node];
}

function linkUrl(href: string, resolver: TargetResolver): string | undefined {
  if (href === "") return undefined;
  if (REMOTE.test(href) || href.startsWith("#")) return href;
  // A path from the root leads to a file of the public folder, or to the site around the catalogue.
  if (href.startsWith("/")) {
    const [, path = "", rest = ""] = /^\/([^?#]*)(.*)$/s.exec(href) ?? [];
    const url = resolver.publicFile?.(pathOf(path));
    return url === undefined ? href : url + rest;
  }
  const [, path = href, line = ""] = /^(.*)(#L\d+)$/.exec(href) ?? [];
  const url = resolver.link(pathOf(path));
  return url && url + line;
}

function resolveImage(image: Element, resolver: TargetResolver, inLink: boolean): ElementContent {
  const src = String(image.properties.src ?? "");
  const alt = String(image.properties.alt ?? "");
  if (EMBEDDED_IMAGE.test(src)) return image;
  // Loading it would tell another host who reads the page.
  if (/^(https?:)?\/\//i.test(src)) {
    return inLink ? { type: "text", value: alt || src } : h("a", { href: src }, alt || src);
  }
  const url = src === "" || REMOTE.test(src) ? undefined : resolver.image(pathOf(src));
  if (url === undefined) return { type: "text", value: alt };
  Object.assign(image.properties, { src: url, loading: "lazy" });
  return image;
}

/** A `?` or a `#` is part of a file's name, unless it follows the extension. Browsers take `\` for `/`. */
function pathOf(target: string): string {
  const path = target.replace(/(\.\w+)[?#][^/.]*$/, "$1");
  try {
    return decodeURIComponent(path).replaceAll("\\", "/");
  } catch {
    return path;
  }
}
