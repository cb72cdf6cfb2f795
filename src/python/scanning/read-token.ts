import { MAX_NESTED_STRINGS } from "../limits.ts";
import { closeBracket, openBracket } from "./brackets.ts";
import { invalidCharacter } from "./characters.ts";
import { readNumber } from "./numbers.ts";
import type { Reader } from "./reader.ts";
import { readQuote, skipString } from "./strings.ts";
import { readTemplate } from "./templates.ts";
import { KEYWORDS, type TemplatePart, type Token } from "./tokens.ts";

const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const STRING_PREFIX = /^(?:[rubft]|r[bft]|[bft]r)$/i;
/** Any other ASCII sign is a token too, which the grammar will refuse. */
const OPERATOR = /\.\.\.|->|<>|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?|[!-~]/y;
const CHARACTER = /./suy;

/** Reads the token that starts where the reader stands. */
export function readToken(reader: Reader): Token {
  const { offset: start, line } = reader;
  const depthBefore = reader.brackets.length;
  let kind = readBare(reader);
  let text = reader.text.slice(start, reader.offset);
  let parts: TemplatePart[] | undefined;
  if (kind === "string" || (isQuote(reader.peek()) && STRING_PREFIX.test(text))) {
    kind = "string";
    parts = readString(reader, text.toLowerCase());
    text = reader.text.slice(start, reader.offset);
  } else if (kind === "name" && KEYWORDS.has(text)) kind = "keyword";
  const depth = Math.min(depthBefore, reader.brackets.length);
  return { kind, text, start, end: reader.offset, line, endLine: reader.line, depth, parts };
}

/** Moves past a token, but stops at the opening quote of a string. */
function readBare(reader: Reader): Token["kind"] {
  const first = reader.peek();
  switch (first) {
    case '"':
    case "'":
      return "string";
    case "(":
    case "[":
    case "{":
      openBracket(reader, first);
      reader.offset++;
      return "operator";
    case ")":
    case "]":
    case "}":
      closeBracket(reader, first);
      reader.offset++;
      return "operator";
  }
  if (isDigit(first === "." ? reader.peek(1) : first)) {
    readNumber(reader);
    return "number";
  }
  if (reader.skip(NAME)) return "name";
  if (!reader.skip(OPERATOR)) skipInvalidCharacter(reader);
  return "operator";
}

function skipInvalidCharacter(reader: Reader): void {
  const start = reader.offset;
  reader.skip(CHARACTER);
  reader.report(invalidCharacter(reader.text.slice(start, reader.offset)));
}

function readString(reader: Reader, prefix: string): TemplatePart[] | undefined {
  const quote = readQuote(reader);
  if (prefix.includes("f") || prefix.includes("t")) {
    if (reader.templates >= MAX_NESTED_STRINGS) {
      reader.report({ key: "deepStrings", values: { limit: MAX_NESTED_STRINGS } });
    }
    const { offset, line } = reader;
    const comments = reader.comments.length;
    const parts = readTemplate({ reader, readToken, quote, isRaw: prefix.includes("r") });
    if (!reader.failure) return parts;
    // After a fault, braces cannot be trusted: the string is read again as a plain one.
    Object.assign(reader, { offset, line });
    reader.comments.splice(comments);
  }
  skipString(reader, quote);
  return undefined;
}

function isQuote(character: string): boolean {
  return character === '"' || character === "'";
}

function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}
