/** Reads the inside of f-strings and t-strings, where text and code alternate (PEP 701). */
import { MAX_NESTED_SPECS } from "../limits.ts";
import { skipBlanks } from "./blanks.ts";
import { openBracket, reportUnclosedBracket } from "./brackets.ts";
import type { Reader } from "./reader.ts";
import { isCutShort, OPEN_FIELD, unterminated } from "./strings.ts";
import type { ReplacementField, TemplatePart, TemplateText, Token } from "./tokens.ts";

export interface Template {
  readonly reader: Reader;
  readonly readToken: (reader: Reader) => Token;
  readonly quote: string;
  readonly isRaw: boolean;
}

const ORDINARY = /[^"'\\\n{}]+/y;
const NAMED_ESCAPE = /\\N\{[^"'\n{}]*\}/y;
const EXPRESSION_END = /[:}]|[!=](?!=)/y;
const WORD = /\w+/y;

/** Moves past the closing quote, unless there is a fault before it. */
export function readTemplate(template: Template): TemplatePart[] {
  const { reader, quote } = template;
  const { line } = reader;
  reader.templates++;
  const parts = readParts(template, 0);
  if (reader.peek() === "}") reader.report({ key: "loneBrace" });
  else if (!reader.sees(quote)) reader.report(unterminated(quote), { line });
  if (!reader.failure) reader.offset += quote.length;
  reader.templates--;
  return parts;
}

/** `specs` counts the format specifications around the parts. */
function readParts(template: Template, specs: number): TemplatePart[] {
  const { reader } = template;
  const parts: TemplatePart[] = [];
  while (!reader.failure) {
    parts.push(readText(template, specs > 0));
    if (reader.peek() !== "{") break;
    if (specs > MAX_NESTED_SPECS) reader.report({ key: "deepSpecifications" });
    else parts.push(readField(template, specs));
  }
  return parts;
}

function readText({ reader, quote, isRaw }: Template, isSpec: boolean): TemplateText {
  const { line } = reader;
  let raw = "";
  let start = reader.offset;
  for (;;) {
    reader.skip(ORDINARY);
    if (reader.sees(quote) || isCutShort(reader, quote)) break;
    if (reader.peek() === "\\") skipEscape(reader, isRaw);
    else if (!isBrace(reader.peek())) reader.advance();
    else if (isSpec || reader.peek(1) !== reader.peek()) break;
    else {
      raw += reader.text.slice(start, reader.offset + 1);
      start = reader.offset += 2;
    }
  }
  raw += reader.text.slice(start, reader.offset);
  return { kind: "text", raw, line, endLine: reader.line };
}

function isBrace(character: string): boolean {
  return character === "{" || character === "}";
}

function skipEscape(reader: Reader, isRaw: boolean): void {
  if (!isRaw && reader.skip(NAMED_ESCAPE)) return;
  reader.advance();
  if (!isBrace(reader.peek())) reader.advance();
}

function readField(template: Template, specs: number): ReplacementField {
  const { reader } = template;
  const { line } = reader;
  const depth = reader.brackets.length;
  openBracket(reader, "{");
  const start = ++reader.offset;
  const tokens = readExpression(template);
  const echo = reader.peek() === "=" ? readEcho(reader, start, line) : undefined;
  const asked = reader.peek() === "!" ? readConversion(reader) : null;
  const spec = reader.peek() === ":" ? readSpec(template, specs + 1) : undefined;
  if (reader.peek() === "}") reader.offset++;
  else reader.report(OPEN_FIELD);
  reader.brackets.splice(depth);
  const conversion = asked ?? (echo && !spec ? "r" : null);
  return { kind: "field", tokens, echo, conversion, spec, line, endLine: reader.line };
}

function readExpression({ reader, readToken }: Template): Token[] {
  const depth = reader.brackets.length;
  const tokens: Token[] = [];
  while (!reader.failure) {
    skipBlanks(reader);
    EXPRESSION_END.lastIndex = reader.offset;
    if (reader.brackets.length === depth && EXPRESSION_END.test(reader.text)) break;
    if (reader.peek() === "") reportUnclosedBracket(reader);
    else tokens.push(readToken(reader));
  }

  if (tokens.length === 0) reader.report({ key: "emptyField" });
  return tokens;
}

function readEcho(reader: Reader, start: number, line: number): TemplateText {
  reader.offset++;
  skipBlanks(reader);
  let raw = "";
  let from = start;
  const firstComment = reader.comments.findLastIndex((comment) => comment.start < start) + 1;
  for (const comment of reader.comments.slice(firstComment)) {
    raw += reader.text.slice(from, comment.start);
    from = comment.start + comment.text.length;
  }
  raw += reader.text.slice(from, reader.offset);
  return { kind: "text", raw, line, endLine: reader.line };
}

function readConversion(reader: Reader): ReplacementField["conversion"] {
  const start = ++reader.offset;
  reader.skip(WORD);
  const letter = reader.text.slice(start, reader.offset);
  skipBlanks(reader);
  if (letter === "s" || letter === "r" || letter === "a") return letter;
  reader.report({ key: "badConversion" });
  return null;
}

function readSpec(template: Template, specs: number): ReplacementField["spec"] {
  const { reader } = template;
  const { line } = reader;
  reader.offset++;
  const parts = readParts(template, specs);
  return { parts, line, endLine: reader.line };
}
