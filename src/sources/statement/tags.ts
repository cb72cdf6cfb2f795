import { htmlTagNames } from "html-tag-names";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";

const KNOWN = new Set(htmlTagNames);
/** Within a line, a tag of these needs no partner. */
const SINGLE = /^(br|hr|center|li|t[rdh])$/;
/** At the start of a line, these may close in another cell, or never. */
const LAYOUT =
  /^(div|p|[uo]l|table|tbody|thead|blockquote|h\d|b|i|strong|em|small|big|span|font|figure|section)$/;
const FLAGS =
  /^(\s+(open|controls|allowfullscreen|hidden|markdown|center|nowrap|border|download))*\s*\/?$/i;

const UNSEEN = /<!--[^]*?(-->|$)|<(script|style|svg)\b[^<>]*>[^]*?<\/\2\s*>/gi;
const TAG = /<(?:(\/?)([a-z][a-z\d]*)((?:[\s/](?:"[^"]*"|'[^']*'|[^<>])*?)?)>)?/gi;

/** Leaves as HTML only the tags that are meant as such: not `<name>`, nor `a<b and b>c`. */
export function keepMeantTags(tree: Root, markdown: string): void {
  const lowered = markdown.toLowerCase();
  visit(tree, "html", (node, index, parent) => {
    const isInline = parent?.type === "paragraph" && index !== 0;
    const html = node.value.replace(UNSEEN, "");
    node.value = html.replace(
      TAG,
      (tag, slash: string, written: string | undefined, attributes: string) => {
        const name = written?.toLowerCase() ?? "";
        const isPaired = slash !== "" || lowered.includes(`</${name}>`);
        const needsNoPartner = SINGLE.test(name) || (!isInline && LAYOUT.test(name));
        const isMeant =
          KNOWN.has(name) &&
          (attributes.includes("=") || (FLAGS.test(attributes) && (isPaired || needsNoPartner)));
        return isMeant ? tag : tag.replaceAll("<", "&lt;");
      },
    );
  });
}
