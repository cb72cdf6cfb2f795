/** Cuts a program into its logical lines, which a puzzle puts back together. */
import type { Highlight, HighlightKind } from "../python/types.ts";

export interface Token {
  readonly text: string;
  readonly kind?: HighlightKind | undefined;
  /** The student fills it in. */
  readonly isBlank?: boolean | undefined;
}

/** A statement or the header of a block, without its indentation and its comments. */
export interface Piece {
  readonly depth: number;
  /** In the program. */
  readonly first: number;
  readonly last: number;
  readonly tokens: readonly Token[];
}

const TOKEN = /\\\n|\n|[^\S\n]+|[\p{L}\p{N}_]+|[-+*/%<>=!&|^:~@]+|./gu;

export function textOf({ tokens }: Pick<Piece, "tokens">): string {
  return tokens.map(({ text }) => text).join("");
}

/** Docstrings are left out, unless a block would then be empty. */
export function piecesOf(code: string, highlights: readonly Highlight[]): Piece[] {
  const widths = [0];
  const pieces = logicalLines(tokensOf(code, highlights)).map(({ first, last, tokens }): Piece => {
    const start = tokens.findIndex(isVisible);
    const width = textOf({ tokens: tokens.slice(0, start) }).length;
    while (width < (widths.at(-1) ?? 0)) widths.pop();
    if (width > (widths.at(-1) ?? 0)) widths.push(width);
    const own = tokens.slice(start, tokens.findLastIndex(isVisible) + 1);
    return { depth: widths.length - 1, first, last, tokens: withoutMargin(own, width) };
  });
  return pieces.filter(({ depth, tokens }, rank) => {
    const isAlone =
      (pieces[rank - 1]?.depth ?? 0) < depth && (pieces[rank + 1]?.depth ?? 0) < depth;
    return isAlone || tokens.some(({ kind }) => kind !== "string");
  });
}

function tokensOf(code: string, highlights: readonly Highlight[]): Token[] {
  const plain = (start: number, end?: number): Token[] =>
    (code.slice(start, end).match(TOKEN) ?? []).map((text) => ({ text }));
  const coloured = highlights.flatMap(([start, end, kind], rank) => [
    ...plain(highlights[rank - 1]?.[1] ?? 0, start),
    ...(kind === "comment" ? [] : [{ text: code.slice(start, end), kind }]),
  ]);
  return [...coloured, ...plain(highlights.at(-1)?.[1] ?? 0), { text: "\n" }];
}

function logicalLines(tokens: readonly Token[]): Omit<Piece, "depth">[] {
  const lines: Omit<Piece, "depth">[] = [];
  let [first, last, brackets] = [1, 1, 0];
  let current: Token[] = [];
  for (const token of tokens) {
    const { text, kind } = token;
    if (!kind) brackets += Number("([{".includes(text)) - Number(")]}".includes(text));
    if (text === "\n" && !kind && brackets <= 0) {
      if (current.some(isVisible)) lines.push({ first, last, tokens: current });
      [first, brackets, current] = [last + 1, 0, []];
    } else current.push(token);
    last += text.split("\n").length - 1;
  }
  return lines;
}

/** The later lines of a statement keep their place under its first. A string is never changed. */
function withoutMargin(tokens: readonly Token[], width: number): Token[] {
  return tokens.map((token, rank) => {
    const before = tokens[rank - 1];
    const isMargin = !isVisible(token) && !before?.kind && before?.text.endsWith("\n");
    return isMargin && token.text !== "\n" ? { text: token.text.slice(width) } : token;
  });
}

function isVisible({ text, kind }: Token): boolean {
  return kind !== undefined || text.trim() !== "";
}
