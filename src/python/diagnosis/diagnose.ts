import { type Cause, faultAt } from "../refusal.ts";
import type { Token } from "../scanning/tokens.ts";
import type { SyntaxFault } from "../fault.ts";
import { FORMS } from "./forms.ts";
import { explainKeyword } from "./keywords.ts";
import { OTHER_LANGUAGES, PASTED_TEXT } from "./other-languages.ts";
import { PYTHON_2 } from "./python-2.ts";
import { isJuxtaposition, rewind, type FaultContext } from "./fault-context.ts";
import { recognise } from "./sketch.ts";
import { explainSlip } from "./slips.ts";

const FOREIGN = [...PYTHON_2, ...OTHER_LANGUAGES, ...PASTED_TEXT];

/** Explains why the grammar got stuck, from the most telling cause to the most general. */
export function diagnose(reached: FaultContext): SyntaxFault {
  const context = rewind(reached);
  const { tokens, index } = context;
  const slip = explainSlip(context);
  const line = slip?.line ?? tokens[index]?.line ?? tokens.at(-1)?.endLine ?? 1;
  const cause = recognise(context, FOREIGN) ?? explainKeyword(context) ?? recognise(context, FORMS);
  return faultAt(line, cause ?? slip ?? describe(context));
}

function describe(context: FaultContext): Cause {
  const token = context.tokens[context.index];
  const previous = context.tokens[context.index - 1];
  if (token === undefined) {
    return {
      message: `something is missing after ${quote(previous)}`,
      hint: "Complete the statement. To go on over several lines, put it in parentheses.",
    };
  }
  if (previous === undefined) {
    return {
      message: `${quote(token)} cannot come first`,
      hint: "Remove it, or add what is missing before it.",
    };
  }
  return {
    message: `${quote(token)} cannot follow ${quote(previous)} here`,
    hint: isJuxtaposition(context)
      ? 'Put an operator, a comma or a line break between them. Text needs quotes, or a "#".'
      : "Remove it, or add what is missing before it.",
  };
}

function quote(token: Token | undefined): string {
  return token?.kind === "string" ? "a string" : `"${token?.text ?? ""}"`;
}
