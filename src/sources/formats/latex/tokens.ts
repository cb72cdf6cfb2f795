import { parseMinimal } from "@unified-latex/unified-latex-util-parse";
import { scan, STAND_INS, type Verbatim } from "./scan.ts";

type Node = ReturnType<typeof parseMinimal>["content"][number];

export type Token =
  | Verbatim
  | { readonly type: "text" | "space" | "command"; readonly value: string; readonly line: number }
  | {
      readonly type: "group" | "formula" | "display";
      readonly content: Tokens;
      readonly line: number;
    };

export type Tokens = readonly Token[];

export function tokenise(source: string): Token[] {
  const { paragraphs, verbatims } = scan(source);
  function convert(nodes: readonly Node[], start: number): Token[] {
    return nodes.flatMap((node, rank): Token | [] => {
      const line = start + (node.position?.start.line ?? 1) - 1;
      const before = nodes[rank - 1];
      const follows = (name: string): boolean =>
        before?.type === "macro" && before.content === name;
      switch (node.type) {
        case "string":
          return { type: "text", value: node.content, line };
        case "whitespace":
          // TeX skips the spaces after a word, but unknown commands read better with them.
          return follows(STAND_INS.nothing) ? [] : { type: "space", value: " ", line };
        case "parbreak":
          return { type: "command", value: "par", line };
        case "macro":
          if (node.content === STAND_INS.verbatim || node.content === STAND_INS.nothing) return [];
          return { type: node.escapeToken === "" ? "text" : "command", value: node.content, line };
        case "group": {
          const content = convert([node.content].flat(), start);
          if (follows(STAND_INS.verbatim)) return verbatims[Number(sourceOf(content))] ?? [];
          return { type: "group", content, line };
        }
        case "inlinemath":
        case "displaymath": {
          const type = node.type === "inlinemath" ? "formula" : "display";
          return { type, content: convert(node.content, start), line };
        }
        default:
          return [];
      }
    });
  }
  return paragraphs.flatMap(({ tex, line }) => [
    ...convert(parseMinimal(tex).content, line),
    { type: "command", value: "par", line },
  ]);
}

/** Tokens as TeX again. */
export function sourceOf(tokens: Tokens = []): string {
  return tokens.map((token, rank) => spell(token, tokens[rank + 1])).join("");
}

function spell(token: Token, next: Token | undefined): string {
  if (token.type === "verbatim") return token.code;
  if ("content" in token)
    return token.type === "group" ? `{${sourceOf(token.content)}}` : `$${sourceOf(token.content)}$`;
  if (token.type !== "command") return token.value;
  const isStandIn = token.value === STAND_INS.begin || token.value === STAND_INS.end;
  const gap = /[a-z]$/i.test(token.value) && next?.type === "text" && /^[a-z]/i.test(next.value);
  return `\\${isStandIn ? token.value.toLowerCase() : token.value}${gap ? " " : ""}`;
}

export function is(token: Token | undefined, type: "text" | "command", value: string): boolean {
  return token?.type === type && token.value === value;
}

/** No option is longer. A bracket that nothing closes by then is text. */
const LONGEST_OPTION = 400;

/** Tokens that are read in turn, and before which a macro puts its expansion. */
export class Input {
  readonly #reversed: Token[];

  constructor(tokens: Tokens) {
    this.#reversed = tokens.toReversed();
  }

  peek(ahead = 0): Token | undefined {
    return this.#reversed[this.#reversed.length - 1 - ahead];
  }

  next(): Token | undefined {
    return this.#reversed.pop();
  }

  putBack(tokens: Tokens): void {
    for (const token of tokens.toReversed()) this.#reversed.push(token);
  }

  skip(sign: string): boolean {
    return is(this.peek(), "text", sign) && this.next() !== undefined;
  }

  /** A group, or else a command or one letter. */
  argument(): Tokens {
    while (this.peek()?.type === "space") this.next();
    if (is(this.peek(), "command", "par")) return [];
    const token = this.next();
    if (token?.type === "group") return token.content;
    if (token?.type !== "text") return token ? [token] : [];
    const [first = "", ...rest] = token.value;
    if (rest.length > 0) this.putBack([{ ...token, value: rest.join("") }]);
    return [{ ...token, value: first }];
  }

  /** The same as it was written, for a name or a path. */
  word(): string {
    return sourceOf(this.argument()).trim();
  }

  /** The group that follows at once, if one does. */
  group(): Tokens | undefined {
    return this.peek()?.type === "group" ? this.argument() : undefined;
  }

  /** What stands in brackets, if they follow. */
  option(): Tokens | undefined {
    const start = this.peek()?.type === "space" ? 1 : 0;
    if (!is(this.peek(start), "text", "[")) return undefined;
    let end = start;
    while (end < LONGEST_OPTION && !is(this.peek(end), "text", "]")) end += 1;
    if (end === LONGEST_OPTION) return undefined;
    return this.#reversed
      .splice(-end - 1)
      .reverse()
      .slice(start + 1, -1);
  }

  /** Takes arguments by a signature, in which `m` is mandatory and `o` optional. */
  arguments(signature: string): (Tokens | undefined)[] {
    return Array.from(signature, (kind) => (kind === "m" ? this.argument() : this.option()));
  }
}
