import { MAX_NESTING } from "./limits.ts";
import type { SyntaxFault } from "./fault.ts";

/** A fault, less its line. */
export interface Cause {
  readonly message: string;
  readonly hint?: string | undefined;
  readonly kind?: SyntaxFault["kind"];
}

/** Unwinds the parser at the first fault. It never leaves `parse`. */
export class Refusal extends Error {
  readonly fault: SyntaxFault;

  constructor(fault: SyntaxFault) {
    super(fault.message);
    this.fault = fault;
  }
}

export function faultAt(line: number, { kind = "SyntaxError", message, hint }: Cause): SyntaxFault {
  return { kind, line, message: abridge(message), hint: hint && abridge(hint) };
}

/** A message may cite a name or a number of any length. */
function abridge(text: string): string {
  return text.replace(/([^\s"]{40})[^\s"]+/gu, "$1…");
}

export function refuse(line: number, cause: Cause): never {
  throw new Refusal(faultAt(line, cause));
}

export function python2(what: string, hint: string): Cause {
  return { message: `${what} is Python 2 syntax`, hint };
}

export const TOO_DEEP: Cause = {
  message: `the code is nested beyond the limit of ${MAX_NESTING} levels`,
  hint: "Split the long chain of operators, calls or elif clauses.",
};
