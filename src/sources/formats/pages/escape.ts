/** Writes text and code as Markdown that shows them as they are, in every dialect. */

/** An address comes first, to be kept whole. Other signs are escaped only where they may act. */
const SIGN =
  /(https?:\/\/[\w./?=&%#+~:@-]+)|[\\`*~<$[\]{|]|(?<![\p{L}\d])_|_(?![\p{L}\d])|&(?=#?\w+;)|=(?==\S)|\+(?=\+\w)|(?<!\w):(?=[\w+-]+:)|!$/gu;

export function escapeText(text: string): string {
  return text.replace(SIGN, (sign, address?: string) => address ?? `\\${sign}`);
}

/** Keeps the start of a line from opening a list, a quote, a heading or a formula. */
export function escapeLineStart(markdown: string): string {
  return markdown
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2")
    .replace(/^[-+>#]/, "\\$&")
    .replace(/^\\\[/, "&#91;");
}

export function codeSpan(code: string): string {
  const runs = code.match(/`+/g) ?? [];
  const fence = "`".repeat(1 + runs.reduce((most, { length }) => Math.max(most, length), 0));
  const padding = runs.length > 0 ? " " : "";
  return code.trim() === "" ? code : `${fence}${padding}${code}${padding}${fence}`;
}

/** The target of a link or of an image, with its parentheses. */
export function destination(url: string): string {
  return `(${url.trim().replace(/[\s<>()\\`$[\]{}]/g, (sign) => percentEncoded(sign))})`;
}

function percentEncoded(sign: string): string {
  return { "(": "%28", ")": "%29" }[sign] ?? encodeURIComponent(sign);
}
