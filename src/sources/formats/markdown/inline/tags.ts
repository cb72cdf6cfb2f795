import { htmlTagNames } from "html-tag-names";

const KNOWN = new Set(htmlTagNames);
/** These need no partner. */
const SINGLE = /^(br|hr|center|li|t[rdh])$/;
/** At the start of a line, these may close in another cell, or never. */
const LAYOUT = /^(div|p|[uo]l|table|tbody|thead|blockquote|h\d|b|i|strong|em|small|big|span|font)$/;
const FLAGS = /^(\s+(open|controls|allowfullscreen|hidden|markdown|center|nowrap|border))*\s*\/?$/i;

const TAG = /<(\/?)([a-z][a-z\d-]*)(\s(?:"[^"<]*"|'[^'<]*'|[^<>"'])*|\/)?>/iy;

/** The tag that starts at that index, if it is meant as one: not `<name>`, nor `a<b and b>c`. */
export function tagAt(
  text: string,
  index: number,
  follows: (mark: string, index: number) => boolean,
): string | undefined {
  TAG.lastIndex = index;
  const [tag, slash, written = "", attributes = ""] = TAG.exec(text) ?? [];
  const name = written.toLowerCase();
  // The name of a site's own element has a hyphen.
  if (!tag || !(KNOWN.has(name) || name.includes("-"))) return undefined;
  if (slash || /^\s+[\w:-]+(\s+[\w:-]+)*\s*=/.test(attributes)) return tag;
  const startsLine = /(^|\n)[ \t]*$/.test(text.slice(Math.max(0, index - 16), index));
  const needsNoPartner = SINGLE.test(name) || (startsLine && LAYOUT.test(name));
  return FLAGS.test(attributes) && (needsNoPartner || follows(`</${written}>`, index))
    ? tag
    : undefined;
}
