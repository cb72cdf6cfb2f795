import { editValues, type Explanation } from "./explanations/index.ts";

/** Why CPython would refuse a text. */
export interface SyntaxFault {
  readonly kind: "SyntaxError" | "IndentationError" | "TabError";
  readonly line: number;
  /** In English, like the hint. */
  readonly message: string;
  readonly hint?: string | undefined;
  /**
   * The key and values behind the message and the hint. Absent where the code that it cites is held
   * back.
   */
  readonly explanation?: Explanation | undefined;
}

/** The same fault, with all that may cite the code passed through a function. */
export function editFault(fault: SyntaxFault, edit: (text: string) => string): SyntaxFault {
  const { message, hint, explanation } = fault;
  return {
    ...fault,
    message: edit(message),
    hint: hint && edit(hint),
    explanation: explanation && editValues(explanation, edit),
  };
}
