import type { Comment } from "../types.ts";
import { skipBlanks } from "./blanks.ts";
import { reportUnclosedBracket } from "./brackets.ts";
import { type Indent, indent } from "./indentation.ts";
import { readToken } from "./read-token.ts";
import { Reader } from "./reader.ts";
import type { LexicalFault, LogicalLine, Token } from "./tokens.ts";

interface Scanned {
  readonly lines: readonly LogicalLine[];
  readonly comments: readonly Comment[];
  readonly failure: LexicalFault | undefined;
  readonly lastLine: number;
}

/**
 * Cuts a text into logical lines of tokens, by the rules of CPython's tokenizer. Throws a
 * `RangeError` if it has more than `maxTokens`.
 */
export function scan(text: string, maxTokens = Infinity): Scanned {
  const reader = new Reader(text);
  const lines: LogicalLine[] = [];
  const blocks: Indent[] = [];
  let room = maxTokens;
  reportNullCharacter(reader);
  for (; reader.offset < text.length; reader.advance()) {
    const start = reader.offset;
    skipBlanks(reader);
    if (isAtLineEnd(reader)) continue;
    indent(reader, blocks, text.slice(start, reader.offset));
    const tokens = readLine(reader, room);
    room -= tokens.length;
    lines.push({ level: blocks.length, tokens });
  }
  reportUnclosedBracket(reader);
  const lastLine = text.endsWith("\n") ? reader.line - 1 : reader.line;
  return { lines, comments: reader.comments, failure: reader.failure, lastLine };
}

function readLine(reader: Reader, room: number): Token[] {
  const tokens: Token[] = [];
  while (!isAtLineEnd(reader)) {
    if (tokens.length >= room) throw new RangeError("too many tokens");
    tokens.push(readToken(reader));
    skipBlanks(reader);
  }
  return tokens;
}

function isAtLineEnd(reader: Reader): boolean {
  const character = reader.peek();
  return character === "\n" || character === "";
}

/** Python refuses a null character even in a string or a comment. */
function reportNullCharacter(reader: Reader): void {
  const offset = reader.text.indexOf("\0");
  if (offset < 0) return;
  reader.report(
    { key: "nullCharacter" },
    { line: reader.text.slice(0, offset).split("\n").length },
  );
}
