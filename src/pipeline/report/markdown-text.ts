/** A code span that no backtick or line break of the text can end. */
export function codeSpan(text: string): string {
  const runs = text.match(/`+/g) ?? [];
  const fence = "`".repeat(Math.max(0, ...runs.map((run) => run.length)) + 1);
  const padding = runs.length > 0 ? " " : "";
  return fence + padding + oneLine(text) + padding + fence;
}

/** Running text. An underscore inside a word has no meaning, and is left alone. */
export function plainText(text: string): string {
  return oneLine(text).replace(/[\\`*[\]<>&|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&");
}

/** A path in the destination of a link. */
export function linkPath(path: string): string {
  return path.replace(/[\s%#?&"'`()<>[\]\\]/g, (sign) => {
    const encoded = encodeURIComponent(sign);
    return encoded === sign ? `%${sign.charCodeAt(0).toString(16)}` : encoded;
  });
}

/** Text inside an HTML block, which a blank line would end. */
export function htmlText(text: string): string {
  return oneLine(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** A bar ends a table's cell even inside a code span. */
export function codeCell(text: string): string {
  return codeSpan(text).replace(/\\*\|/g, (bar) => `${bar.slice(0, -1).repeat(2)}\\|`);
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, " ");
}
