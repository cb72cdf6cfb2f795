/** Why CPython would refuse a text. */
export interface SyntaxFault {
  readonly kind: "SyntaxError" | "IndentationError" | "TabError";
  readonly line: number;
  readonly message: string;
  readonly hint?: string | undefined;
}
