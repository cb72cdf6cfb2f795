import type { SyntaxFault } from "../fault.ts";

export interface Lines {
  readonly line: number;
  readonly endLine: number;
}

export interface Token extends Lines {
  /** Soft keywords, such as `match`, are names. */
  readonly kind: "name" | "keyword" | "number" | "string" | "operator";
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** How many brackets are open around the token. A bracket does not surround itself. */
  readonly depth: number;
  /** The inside of an f-string or of a t-string. */
  readonly parts: readonly TemplatePart[] | undefined;
}

export type TemplatePart = TemplateText | ReplacementField;

export interface TemplateText extends Lines {
  readonly kind: "text";
  /** With its escapes, but with doubled braces made single. */
  readonly raw: string;
}

export interface ReplacementField extends Lines {
  readonly kind: "field";
  readonly tokens: readonly Token[];
  /** What `{x = }` prints before the value. */
  readonly echo: TemplateText | undefined;
  readonly conversion: "s" | "r" | "a" | null;
  readonly spec: (Lines & { readonly parts: readonly TemplatePart[] }) | undefined;
}

/** One physical line, or several that brackets or backslashes join. It is never empty. */
export interface LogicalLine {
  readonly tokens: readonly Token[];
  /** How many indented blocks hold it. */
  readonly level: number;
}

export interface LexicalFault {
  readonly fault: SyntaxFault;
  /** The offset at which it was found. All tokens before it are valid. */
  readonly offset: number;
  /** Whether CPython reports it rather than a fault of grammar on an earlier line. */
  readonly prevails: boolean;
}

// prettier-ignore
export const KEYWORDS: ReadonlySet<string> = new Set([
  "False", "None", "True", "and", "as", "assert", "async", "await", "break", "class", "continue",
  "def", "del", "elif", "else", "except", "finally", "for", "from", "global", "if", "import", "in",
  "is", "lambda", "nonlocal", "not", "or", "pass", "raise", "return", "try", "while", "with", "yield",
]);

export const SINGLETONS: ReadonlySet<string> = new Set(["True", "False", "None"]);

const OPERAND_ENDS = new Set([")", "]", "}", "...", ...SINGLETONS]);

export function endsOperand(token: Token | undefined): boolean {
  if (token === undefined) return false;
  return (token.kind !== "operator" && token.kind !== "keyword") || OPERAND_ENDS.has(token.text);
}

/** The letters before the quote of a string, in lower case. */
export function prefixOf({ text }: Token): string {
  return text.slice(0, text.search(/["']/)).toLowerCase();
}

/** Python compares names in this form, so that `ﬁn` and `fin` are one variable. */
export function normalName({ text }: Token): string {
  return /\W/.test(text) ? text.normalize("NFKC") : text;
}
