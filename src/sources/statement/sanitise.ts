import type { Element, Root } from "hast";
import { raw } from "hast-util-raw";
import rehypeSanitize, { defaultSchema, type Options as Schema } from "rehype-sanitize";
import { visit } from "unist-util-visit";

const { tagNames, attributes, protocols } = defaultSchema;

const SCHEMA: Schema = {
  ...defaultSchema,
  tagNames: [
    // Their `srcset` would fetch from elsewhere.
    ...(tagNames ?? []).filter((name) => name !== "picture" && name !== "source"),
    ...["abbr", "caption", "cite", "figcaption", "figure", "mark", "small", "u"],
  ],
  strip: ["script", "style", "title", "select", "textarea", "button", "template", "noscript"],
  // The only ids are those of footnotes, which have a prefix already.
  clobberPrefix: "",
  attributes: {
    ...attributes,
    "*": [
      ...["align", "colSpan", "rowSpan", "dir", "lang", "open", "start", "title"],
      ["id", /^user-content-fn/, "footnote-label"],
    ],
    img: ["src", "alt", ["width", /^\d+(px|%)?$/]],
    input: ["checked"],
    code: [["className", /^language-[\w+#-]+$/, "math-inline", "math-display"]],
    div: [],
  },
  required: {},
  // Notebooks embed their images. `resolveTargets` lets no other kind of data through.
  protocols: { ...protocols, src: ["http", "https", "data"] },
};

const DROPPED = { tagName: "noscript" };

const sanitiser = rehypeSanitize(SCHEMA);

/** Parses the author's HTML, closes what it leaves open, and keeps only what is harmless. */
export function sanitise(tree: Root): Root {
  const tags: unknown[] = [];
  visit(tree, "raw", (tag) => void tags.push(tag));
  if (tags.length === 0) return sanitiser(tree);
  const parsed = raw(tree);
  const root: Root = parsed.type === "root" ? parsed : { type: "root", children: [parsed] };
  visit(root, "element", (element) => void Object.assign(element, substitute(element)));
  return sanitiser(root);
}

/** What keeps the sense of an element that the sanitiser would strip of it. */
function substitute({ tagName, properties, children }: Element): Partial<Element> {
  const { src, type, hidden, style } = properties;
  const isEmpty = tagName === "p" && children.every((it) => it.type === "text" && !it.value.trim());
  const isHidden = hidden || /display\s*:\s*none/.test(String(style));
  if (isEmpty || isHidden || (tagName === "input" && type !== "checkbox")) return DROPPED;
  if (tagName === "center") return { tagName: "div", properties: { align: "center" } };
  if (tagName === "img" || tagName === "script" || typeof src !== "string") return {};
  // A video or a frame becomes a link to it.
  return { tagName: "a", properties: { href: src }, children: [{ type: "text", value: src }] };
}
