import { nameToEmoji } from "gemoji";
import { readAttributes } from "../attributes.ts";

/** A sticky pattern, and the Markdown that replaces its match. It may call `tag` to write HTML. */
export type Rewrite = readonly [
  RegExp,
  (groups: string[], tag: (html: string) => string) => string,
];

const ATTRIBUTE = String.raw`(?:[.#][\p{L}_][\p{L}\d_:.-]*|\.|\.?[\w-]+ ?= ?(?:"[^"]*"|'[^']*'|[^\s{}"',]+))`;
const ATTRIBUTES = String.raw`\{:?\s*${ATTRIBUTE}(?:[\s,]+${ATTRIBUTE})*\s*\}`;
const IMAGE = String.raw`!\[((?:[^[\]]|\[[^[\]]*\])*)\]\(([^()\s]+)(?: "[^"]*")?\)`;
const ICON = /^(material|octicons|fontawesome|simple)-/;
const PROSE_ROLE =
  /^((prf:|num)?ref|doc|term|any|abbr|download|guilabel|menuselection|index|bdg.*)$/;

const sticky = (source: string): RegExp => new RegExp(source, "muy");
const nothing = (): string => "";

/** What the dialects add within a line. At each place, the first that matches applies. */
export const INLINE_DIALECTS: readonly Rewrite[] = [
  // MyST
  [/\{(sub|sup|kbd)\}`([^`]+)`/y, ([, name = "", text = ""], tag) => wrap(name, text, tag)],
  [/\{([a-z][\w:-]*)\}(`+)([^`]+)\2/y, ([, name = "", , content = ""]) => role(name, content)],
  // Lists of attributes, in Pandoc, kramdown and MkDocs
  [sticky(`${IMAGE}(${ATTRIBUTES})`), ([, alt = "", src = "", list = ""]) => image(alt, src, list)],
  [sticky(String.raw`(?<!\])\[([^[\]]+)\]${ATTRIBUTES}`), ([, text = ""]) => text],
  [sticky(String.raw`(?<=[)\]*\x60_>:]|^ *|^#.* )${ATTRIBUTES}|\{:[^{}\n]*\}(?= *$)`), nothing],
  [/(?<=^#.* )\{-\} *$/my, nothing],
  // Templates, which cannot be run here
  [/\{\{ *(\w+\([^{}\n]*\)|(page|site|relative_root_path)[\w.]*) *\}\}/y, nothing],
  [/\{\{<[^{}\n]*>\}\}|\{%[^{}\n]*%\}|\{#\s[^]*?#\}/y, nothing],
  // MkDocs
  [/`#!\w+ ([^`]+)`/y, ([, code = ""]) => `\`${code}\``],
  [
    /(?<![\w+])\+\+([a-z][\w-]*(?:\+[\w-]+)*)\+\+(?![\w+])/iy,
    ([, keys = ""], tag) =>
      keys
        .split("+")
        .map((key) => wrap("kbd", key.charAt(0).toUpperCase() + key.slice(1), tag))
        .join("+"),
  ],
  [
    /(?<![\w=])==(?=[^\s=])([^=\n]*[^\s=])==(?![\w=])/y,
    ([, text = ""], tag) => wrap("mark", text, tag),
  ],
  [/(?<![\w[]):([a-z][\w+-]*):(?![\w\]])/y, ([code = "", name = ""]) => emoji(name) ?? code],
  // The definition of the term above
  [/(?<=\S\n): +/y, (_, tag) => tag("<br>")],
  // Notebooks allow, or long did, spaces inside a bold line and in the name of a file.
  [/^\*\* +(?=\S.*\*\* *$)|(?<=^\*\*[^*]*[^\s*]) +\*\*(?= *$)/my, () => "**"],
  [/\]\(([^()<>"\n]+ [^()<>"\n]*\.\w+(?:#[^\s()]*)?)\)/y, ([, path = ""]) => `](<${path}>)`],
  [/\]\((\w+:\/\/[^()<>"'\n]+ [^()<>"'\n]+)\)/y, ([, url = ""]) => `](<${url}>)`],
];

const wrap = (name: string, text: string, tag: (html: string) => string): string =>
  tag(`<${name}>`) + text + tag(`</${name}>`);

function emoji(name: string): string | undefined {
  if (ICON.test(name)) return "";
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined;
}

/** A reference keeps only its words, since its target is a label of the whole book. */
function role(name: string, content: string): string {
  const words = /^([^]*\S)\s*<[^<>]*>$/.exec(content)?.[1] ?? content;
  if (name === "eq") return `(${content})`;
  if (name.startsWith("cite")) return `\\[${content}\\]`;
  if (!PROSE_ROLE.test(name)) return `\`${words.replace(/^~/, "")}\``;
  return words.replace(/^(single|pair): *| ?(\{number\}|%s)/g, "");
}

/** The Carpentries and Quarto describe an image in its attributes. */
function image(alt: string, src: string, attributes: string): string {
  const { values } = readAttributes(attributes);
  const description = values.get("alt") ?? values.get("fig-alt") ?? alt;
  return `![${description.replace(/\s+/g, " ").replace(/[[\]]/g, "\\$&")}](${src})`;
}
