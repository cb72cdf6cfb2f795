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
    let from = 0;
    while (from < tokens.length) {
      const isHeader = keyword !== undefined && from === 0;
      const to = isHeader ? headerEnd(tokens, keyword) : statementEnd(tokens, from);
      const own = to - from === tokens.length ? tokens : tokens.slice(from, to);
      const inner = keyword !== undefined && !isHeader ? level + 1 : level;
      phrases.push(phrase(own, isHeader ? keyword : undefined, inner, from > 0));
      from = isHeader ? to : to + 1;
    }
  }
  return phrases;
}

function phrase(
  tokens: readonly Token[],
  keyword: string | undefined,
  level: number,
  isInline: boolean,
): Phrase {
  const { start = 0, line = 1 } = tokens[0] ?? {};
  const { end = 0, endLine = 1 } = tokens.at(-1) ?? {};
  return { tokens, start, end, line, endLine, keyword, level, isInline };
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
