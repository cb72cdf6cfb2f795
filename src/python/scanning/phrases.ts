import type { Lines, LogicalLine, Token } from "./tokens.ts";

/** A simple statement, a decorator, or the header of a clause with its colon. */
export interface Phrase extends Lines {
  /** Never empty. */
  readonly tokens: readonly Token[];
  readonly start: number;
  readonly end: number;
  /** The keyword of a header, `async` aside, or the `@` of a decorator. */
  readonly keyword: string | undefined;
  /** How many blocks hold it. */
  readonly level: number;
  /** Whether it comes after a colon or a semicolon, on the same line. */
  readonly isInline: boolean;
  /** The semicolon that ends it, if any. */
  readonly semicolon: Token | undefined;
}

// prettier-ignore
const HEADERS = new Set([
  "if", "elif", "else", "for", "while", "try", "except", "finally", "with", "def", "class",
]);
const ASYNC_HEADERS = new Set(["def", "for", "with"]);

/** Cuts logical lines at the colon of a header, and at semicolons. */
export function cutPhrases(lines: readonly LogicalLine[]): Phrase[] {
  const phrases: Phrase[] = [];
  const keywordAtLevel: (string | undefined)[] = [];
  for (const { tokens, level } of lines) {
    const keyword = keywordOf(tokens, level > 0 && keywordAtLevel[level - 1] === "match");
    keywordAtLevel[level] = keyword;
    let from = keyword === undefined ? 0 : headerEnd(tokens, keyword);
    if (keyword !== undefined) phrases.push(cut(tokens, 0, from, level, keyword));
    while (from < tokens.length) {
      const to = statementEnd(tokens, from);
      phrases.push(cut(tokens, from, to, keyword === undefined ? level : level + 1));
      from = to + 1;
    }
  }
  return phrases;
}

function cut(
  all: readonly Token[],
  from: number,
  to: number,
  level: number,
  keyword?: string,
): Phrase {
  const tokens = all.slice(from, to);
  const { start = 0, line = 1 } = all[from] ?? {};
  const { end = 0, endLine = 1 } = all[to - 1] ?? {};
  const semicolon = keyword === undefined ? all[to] : undefined;
  return { tokens, start, end, line, endLine, keyword, level, isInline: from > 0, semicolon };
}

function keywordOf(tokens: readonly Token[], isInMatch: boolean): string | undefined {
  const first = tokens[0]?.text ?? "";
  const second = tokens[1]?.text ?? "";
  if (first === "@" || HEADERS.has(first)) return first;
  if (first === "async" && ASYNC_HEADERS.has(second)) return second;
  if (first === "case" && isInMatch) return first;
  // No statement that uses `match` as a name can end with a colon.
  return first === "match" && tokens.at(-1)?.text === ":" ? first : undefined;
}

function headerEnd(tokens: readonly Token[], keyword: string): number {
  if (keyword === "@") return tokens.length;
  let lambdas = 0;
  const colon = tokens.findIndex(({ text, depth }) => {
    if (depth === 0 && text === "lambda") lambdas++;
    return depth === 0 && text === ":" && lambdas-- === 0;
  });
  return colon < 0 ? tokens.length : colon + 1;
}

/** A stray semicolon starts a phrase, which the grammar refuses. */
function statementEnd(tokens: readonly Token[], from: number): number {
  let end = from + 1;
  while (end < tokens.length && (tokens[end]?.text !== ";" || tokens[end]?.depth !== 0)) end++;
  return end;
}
