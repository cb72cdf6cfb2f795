import { editValues, type Explanation, toWords } from "./explanations/index.ts";
import { MAX_NESTING } from "./limits.ts";
import type { SyntaxFault } from "./fault.ts";

/** A fault, less its line. */
export interface Cause extends Explanation {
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

export function faultAt(line: number, { kind = "SyntaxError", ...cause }: Cause): SyntaxFault {
  const explanation = editValues(cause, abridge);
  return { kind, line, ...toWords(explanation), explanation };
}

/** A message may cite a name or a number of any length. */
function abridge(text: string): string {
  return text.replace(/([^\s"]{40})[^\s"]+/gu, "$1…");
}

export function refuse(line: number, cause: Cause): never {
  throw new Refusal(faultAt(line, cause));
}

export const TOO_DEEP: Cause = { key: "tooDeep", values: { limit: MAX_NESTING } };
