import { readAttributes } from "../markdown/attributes.ts";

type Rewrite = readonly [pattern: RegExp, rewrite: (...groups: string[]) => string];

const ATTRIBUTE = String.raw`(?:[.#][\p{L}_][\p{L}\d_:.-]*|\.|[\w-]+ ?= ?(?:"[^"]*"|'[^']*'|[^\s{}"']+))`;
const ATTRIBUTES = String.raw`\{:?\s*${ATTRIBUTE}(?:[\s,]+${ATTRIBUTE})*\s*\}`;
const IMAGE = String.raw`!\[((?:[^[\]]|\[[^[\]]*\])*)\]\(([^()\s]+)(?: "[^"]*")?\)`;

const pattern = (source: string): RegExp => new RegExp(source, "muy");
const quote = (value: string): string => value.replaceAll("<", "&lt;");

/** At each place, the first that matches applies. Code and formulas are matched to be left alone. */
const REWRITES: readonly Rewrite[] = [
  [/\{([a-z][\w:-]*)\}(`+)([^`]+)\2/y, (_, name, __, content) => role(name, content)],
  [/`#!\w+ ([^`]+)`/y, (_, code) => `\`${code}\``],
  [/\\[^]|(`+)(?:[^`\n]|\n(?!\n)|(?!\1)`)+?\1(?!`)|`+/y, (kept) => kept],
  [/(?<=\$\$) *(\([\w:-]+\)|\{#[\w:-]+\})(?= *$)/my, () => ""],
  [/\$\$[^$]+\$\$|\$[^\s$][^$\n]*(?<!\s)\$/y, (kept) => kept],
  [pattern(`${IMAGE}(${ATTRIBUTES})`), (_, alt, src, attributes) => image(alt, src, attributes)],
  [pattern(String.raw`\[([^[\]]+)\]${ATTRIBUTES}`), (_, text) => text],
  [pattern(String.raw`(?<=[)\]*\x60_>]|^ *|^#.* )${ATTRIBUTES}|\{:[^{}\n]*\}(?= *$)`), () => ""],
  [/(?<=^#.* )\{(-|\.?unnumbered)\} *$/my, () => ""],
  [
    /\{\{ *(\w+\([^{}\n]*\)|(page|site|relative_root_path)[\w.]*) *\}\}|\{\{<[^{}\n]*>\}\}|\{%[^{}\n]*%\}/y,
    () => "",
  ],
  [
    /(?<![\w+])\+\+([a-z][\w-]*(?:\+[\w-]+)*)\+\+(?![\w+])/iy,
    (_, keys) => keys.split("+").map(key).join("+"),
  ],
  [/(?<![\w=])==(?=[^\s=])([^=\n]*[^\s=])==(?![\w=])/y, (_, text) => `<mark>${text}</mark>`],
  [/(?<![\w:[/]):[a-z]{1,20}(?:[a-z]|[_-][a-z\d_-]+):(?![\w:\]`])/y, () => ""],
];

const CANDIDATE = /[{`\\$![+=:]|(?<=\$\$) /g;

/** Rewrites as plain Markdown or HTML what the dialects add within a line. */
export function withoutInlineDialects(markdown: string): string {
  let result = "";
  let from = 0;
  for (const { index } of markdown.matchAll(CANDIDATE)) {
    if (index < from) continue;
    for (const [candidate, rewrite] of REWRITES) {
      candidate.lastIndex = index;
      const match = candidate.exec(markdown);
      if (!match) continue;
      result += markdown.slice(from, index) + rewrite(...match);
      from = index + match[0].length;
      break;
    }
  }
  return result + markdown.slice(from);
}

/** A role of MyST. A reference keeps its words, since its target is a label of the whole book. */
function role(name: string, content: string): string {
  const words = /^([^]*\S)\s*<[^<>]*>$/.exec(content)?.[1] ?? content;
  if (name === "math") return `$${content.trim()}$`;
  if (name === "eq") return `(${content})`;
  if (name.startsWith("cite")) return `\\[${content}\\]`;
  if (/^(sub|sup|kbd)$/.test(name)) return `<${name}>${quote(content)}</${name}>`;
  if (name === "index") return words.replace(/^(single|pair): */, "");
  const isProse =
    /^(ref|numref|doc|term|any|abbr|download|guilabel|menuselection|prf:ref|bdg.*)$/.test(name);
  return isProse ? words : `\`${words.replace(/^~/, "")}\``;
}

/** The Carpentries and Quarto describe an image in its attributes. */
function image(alt: string, src: string, attributes: string): string {
  const { values } = readAttributes(attributes);
  const description = values.get("alt") ?? values.get("fig-alt") ?? alt;
  return `![${description.replace(/\s+/g, " ").replace(/[[\]]/g, "\\$&")}](${src})`;
}

const key = (name: string): string => `<kbd>${name.charAt(0).toUpperCase()}${name.slice(1)}</kbd>`;
