import type { PythonError } from "../../../../../src/practice/types.ts";
import type { SyntaxFault } from "../../../../../src/python/fault.ts";
import type { Child } from "../../../ui/element.ts";
import { danger } from "../../../ui/notices.ts";
import type { Analysis } from "../../../ui/tagging/analyse.ts";
import { explainError, explainFault } from "./messages.ts";
import type { Stepper } from "./stepper/stepper.ts";

/** What to show under the code, and the lines to mark in it. */
export interface Reply {
  readonly content: readonly Child[];
  readonly line?: number | undefined;
  readonly lastLine?: number | undefined;
  readonly stepper?: Stepper | undefined;
}

/** Gives nothing if the tagger cannot be loaded. */
export type Analyse = (code: string) => Promise<Analysis | undefined>;

export function isSyntaxError({ type }: PythonError): boolean {
  return /^(Syntax|Indentation|Tab)Error$/.test(type);
}

export async function errorReply(
  code: string,
  error: PythonError,
  analyse: Analyse,
): Promise<Reply> {
  const syntax = await syntaxReply(code, error, analyse);
  return syntax ?? { content: [danger(...explainError(error))], line: error.lines.at(-1) };
}

/** The tagger explains a syntax error better than Python does. */
export async function syntaxReply(
  code: string,
  error: PythonError,
  analyse: Analyse,
): Promise<Reply | undefined> {
  const analysis = isSyntaxError(error) ? await analyse(code) : undefined;
  return analysis?.fault && faultReply(analysis.fault);
}

export function faultReply(fault: SyntaxFault): Reply {
  return { content: [danger(...explainFault(fault))], line: fault.line };
}
