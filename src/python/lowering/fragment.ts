import type { Context, Expression } from "../ast.ts";
import { ParseFailure } from "../diagnosis/parse-failure.ts";
import type { Outline, Reading } from "../grammar/outline.ts";
import type { Shape } from "../grammar/shapes.ts";
import { type Cause, refuse } from "../refusal.ts";
import { type Lines, normalName, type Token } from "../scanning/tokens.ts";

/** Lowers a shape of a given type. Only targets are asked for a context other than `Load`. */
export type Rule = (fragment: Fragment, shape: Shape, ctx: Context) => Expression;

/** Parses a run of tokens, which must not be empty, and hands it to `lower`. */
export type Read = <Result>(
  tokens: readonly Token[],
  lower: (fragment: Fragment, shape: Shape) => Result,
  reading?: Reading,
) => Result;

/** A run of tokens that tree-sitter has accepted. It gives their text and lines to shapes. */
export class Fragment {
  private readonly tokens: readonly Token[];
  private readonly outline: Outline;
  private readonly rule: Rule;
  /** Reads the code nested in one of the tokens: an f-string. */
  readonly read: Read;

  constructor(tokens: readonly Token[], outline: Outline, rule: Rule, read: Read) {
    this.tokens = tokens;
    this.outline = outline;
    this.rule = rule;
    this.read = read;
  }

  expression(shape: Shape, ctx: Context = "Load"): Expression {
    return this.rule(this, shape, ctx);
  }

  optional(shape: Shape | undefined): Expression | null {
    return shape ? this.expression(shape) : null;
  }

  word(rank: number): Token {
    return this.outline.words[rank] ?? this.unexpected(rank);
  }

  /** The text of a word, or `""` past the end. */
  text(rank: number): string {
    return this.outline.words[rank]?.text ?? "";
  }

  name(shape: Shape): string {
    const token = this.word(shape.first);
    if (token.kind !== "name") this.unexpected(shape.first);
    return shape.first === shape.last ? normalName(token) : this.unexpected(shape.first + 1);
  }

  child(shape: Shape, index: number): Shape {
    return shape.children[index] ?? this.unexpected(shape.last + 1);
  }

  lines(shape: Shape): Lines {
    return { line: this.word(shape.first).line, endLine: this.word(shape.last).endLine };
  }

  /** What the outline left out before a shape. */
  prefix(shape: Pick<Shape, "first">): Token | undefined {
    return this.outline.prefixes.get(shape.first);
  }

  /** Takes the prefix of a shape if it is the given sign or, for `":="`, a name. */
  claim(shape: Pick<Shape, "first">, sign: "*" | "**" | "as" | ":="): Token | undefined {
    const prefix = this.prefix(shape);
    if (!prefix || (prefix.kind === "name" ? ":=" : prefix.text) !== sign) return undefined;
    this.outline.prefixes.delete(shape.first);
    return prefix;
  }

  /** A prefix that no rule has claimed stands where Python allows none. */
  close(): void {
    for (const prefix of this.outline.prefixes.values()) {
      const index = this.tokens.indexOf(prefix);
      throw new ParseFailure(this.tokens, prefix.kind === "name" ? index + 1 : index);
    }
  }

  refuse(shape: Shape, cause: Cause): never {
    refuse(this.word(shape.first).line, cause);
  }

  unexpected(rank: number): never {
    const word = this.outline.words[rank];
    throw new ParseFailure(this.tokens, word ? this.tokens.indexOf(word) : this.tokens.length);
  }
}
