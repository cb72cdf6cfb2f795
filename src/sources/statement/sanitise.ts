import type { Root } from "hast";
import { raw } from "hast-util-raw";
import rehypeSanitize, { defaultSchema, type Options as Schema } from "rehype-sanitize";
import { visit } from "unist-util-visit";

const { tagNames, attributes, protocols } = defaultSchema;
const FOOTNOTE_ID: [string, ...(string | RegExp)[]] = ["id", /^user-content-fn/, "footnote-label"];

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
    "*": ["align", "colSpan", "rowSpan", "dir", "lang", "open", "start", "title", FOOTNOTE_ID],
    img: ["src", "alt", ["width", /^\d+(px|%)?$/]],
    input: [["type", "checkbox"], "checked"],
    code: [["className", /^language-[\w+#-]+$/, "math-inline", "math-display"]],
    div: [["className", /^alert(-\w+)?$/]],
  },
  required: {},
  // Notebooks embed their images. `resolveTargets` lets no other kind of data through.
  protocols: { ...protocols, src: ["http", "https", "data"] },
};

const sanitiser = rehypeSanitize(SCHEMA);

/** Parses the author's HTML, closes what it leaves open, and keeps only what is harmless. */
export function sanitise(tree: Root): Root {
  let hasHtml = false;
  visit(tree, "raw", () => void (hasHtml = true));
  if (!hasHtml) return sanitiser(tree);
  const parsed = raw(tree);
  const root: Root = parsed.type === "root" ? parsed : { type: "root", children: [parsed] };
  visit(root, "element", (node) => {
    const { src, type } = node.properties;
    if (node.tagName === "center")
      Object.assign(node, { tagName: "div", properties: { align: "center" } });
    if (node.tagName === "input" && type !== "checkbox") node.tagName = "span";
    // What would be embedded becomes a link to it.
    if (/^(iframe|video|audio|embed|source)$/.test(node.tagName) && typeof src === "string") {
      Object.assign(node, {
        tagName: "a",
        properties: { href: src },
        children: [{ type: "text", value: src }],
      });
    }
  });
  return sanitiser(root);
}
