import { HerbariumError } from "../../model/problem.ts";
import type { Token } from "./tokenize.ts";
import { unexpected } from "./unexpected.ts";

export type Literal = { readonly line: number; readonly endLine: number } & (
  | { readonly kind: "string" | "constant"; readonly text: string }
  | { readonly kind: "list" | "tuple"; readonly items: readonly Literal[] }
  | { readonly kind: "dictionary"; readonly entries: readonly Entry[] }
);

type Entry = readonly [key: Literal, value: Literal];

/** The tokens still to read, the next one last, and the brackets still open. */
interface Reader {
  readonly tokens: Token[];
  readonly open: Token[];
}

const CONSTANT = /^(?:True|False|None|true|false|null|-?\.?\d.*)$/;
const MAX_DEPTH = 50;
const END: Token = { kind: "end", text: "", line: 1 };

/** Reads the one value that tokens spell. Nothing is ever evaluated. */
export function parseLiteral(tokens: readonly Token[]): Literal {
  const code = tokens.filter(({ kind }) => kind !== "comment");
  const reader: Reader = { tokens: code.reverse(), open: [] };
  const literal = parseValue(reader);
  if (peek(reader) !== END) fail(reader, "the end of the pipeline");
  return literal;
}

function parseValue(reader: Reader): Literal {
  const { kind, text, line } = peek(reader);
  if (kind === "string") return parseStrings(reader);
  if (kind === "word" && CONSTANT.test(text)) {
    return { kind: "constant", text, line, endLine: take(reader).line };
  }
  if (isAt(reader, "[")) {
    const { items, endLine } = parseItems(reader, "]", parseValue);
    return { kind: "list", items, line, endLine };
  }
  if (isAt(reader, "{")) {
    const { items, endLine } = parseItems(reader, "}", parseEntry);
    return { kind: "dictionary", entries: items, line, endLine };
  }
  if (!isAt(reader, "(")) fail(reader, "a string, a list or a dictionary");
  const { items, hasComma, endLine } = parseItems(reader, ")", parseValue);
  return items[0] && !hasComma ? items[0] : { kind: "tuple", items, line, endLine };
}

/** Python joins adjacent strings. */
function parseStrings(reader: Reader): Literal {
  const { line } = peek(reader);
  const parts: Token[] = [];
  while (peek(reader).kind === "string") parts.push(take(reader));
  const text = parts.map((part) => part.text).join("");
  return { kind: "string", text, line, endLine: parts.at(-1)?.line ?? line };
}

function parseEntry(reader: Reader): Entry {
  const key = parseValue(reader);
  if (!isAt(reader, ":")) fail(reader, '":"');
  take(reader);
  return [key, parseValue(reader)];
}

function parseItems<Item>(
  reader: Reader,
  closer: string,
  parseItem: (reader: Reader) => Item,
): { items: Item[]; hasComma: boolean; endLine: number } {
  const opener = take(reader);
  if (reader.open.push(opener) > MAX_DEPTH) {
    throw new HerbariumError({
      line: opener.line,
      message: `brackets are nested more than ${MAX_DEPTH} deep`,
      hint: "A pipeline needs four levels at most: list, command, data and triple.",
    });
  }
  const items: Item[] = [];
  let hasComma = false;
  while (!isAt(reader, closer)) {
    items.push(parseItem(reader));
    if (isAt(reader, closer)) break;
    if (!isAt(reader, ",")) fail(reader, `"," or "${closer}"`);
    take(reader);
    hasComma = true;
  }
  reader.open.pop();
  return { items, hasComma, endLine: take(reader).line };
}

function peek({ tokens }: Reader): Token {
  return tokens.at(-1) ?? END;
}

function take({ tokens }: Reader): Token {
  return tokens.pop() ?? END;
}

function isAt(reader: Reader, sign: string): boolean {
  const { kind, text } = peek(reader);
  return kind === "sign" && text === sign;
}

function fail(reader: Reader, expected: string): never {
  throw new HerbariumError(unexpected(peek(reader), expected, reader.open.at(-1)));
}
