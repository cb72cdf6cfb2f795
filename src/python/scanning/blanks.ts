import type { Reader } from "./reader.ts";

const REST_OF_LINE = /[^\n]*/y;

/** Moves to the next token, or to the line break that ends the logical line. */
export function skipBlanks(reader: Reader): void {
  for (;;) {
    const character = reader.peek();
    if (character === " " || character === "\t" || character === "\f") reader.offset++;
    else if (character === "#") readComment(reader);
    else if (character === "\\") skipContinuation(reader);
    else if (character === "\n" && reader.brackets.length > 0) reader.advance();
    else return;
  }
}

function readComment(reader: Reader): void {
  const { text, line, offset: start } = reader;
  reader.skip(REST_OF_LINE);
  const before = text.slice(text.lastIndexOf("\n", start) + 1, start);
  const alone = before.trim() === "";
  reader.comments.push({ line, start, text: text.slice(start, reader.offset), alone });
}

function skipContinuation(reader: Reader): void {
  reader.offset++;
  const isLast = reader.peek() === "" || (reader.peek() === "\n" && reader.peek(1) === "");
  if (isLast && reader.brackets.length === 0) {
    reader.report({ key: "finalBackslash" }, { prevails: false });
  } else if (!isLast && reader.peek() !== "\n") {
    reader.report({ key: "strayBackslash" }, { prevails: false });
  }
  if (reader.peek() === "\n") reader.advance();
}
