import type { Parser } from "web-tree-sitter";

/**
 * The rank of the first word of an outline that no valid statement could have there. The tree
 * cannot tell, as recovery moves its errors about. The parser's log does, but its wording is no
 * public interface, which is why package.json pins the version of web-tree-sitter.
 */
export function firstError(parser: Parser, outline: string): number {
  let reached = 0;
  let isStuck = false;
  parser.setLogger((message) => {
    isStuck ||= message.startsWith("resume version");
    if (isStuck || !message.startsWith("process version")) return;
    const [, row = "0", column = "0"] = /row:(\d+), col:(\d+)/.exec(message) ?? [];
    // Columns count the bytes of UTF-16.
    reached = Math.max(reached, row === "0" ? Number(column) / 2 : outline.length);
  });
  parser.parse(`${outline}\n`, null, { progressCallback: () => isStuck })?.delete();
  parser.setLogger(null);
  parser.reset();
  // The parser may have stopped inside a word: after the `+` of a misplaced `+=`.
  return `${outline} `.slice(0, reached + 1).split(" ").length - 1;
}
