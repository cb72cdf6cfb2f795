import type { Value } from "../explanations/index.ts";
import { type Cause, faultAt } from "../refusal.ts";
import type { Token } from "../scanning/tokens.ts";
import type { SyntaxFault } from "../fault.ts";
import { FORMS } from "./forms.ts";
import { explainKeyword } from "./keywords.ts";
import { OTHER_LANGUAGES, PASTED_TEXT, PYTHON_2 } from "./other-languages.ts";
import { isJuxtaposition, rewind, type FaultContext } from "./fault-context.ts";
import { recognise } from "./sketch.ts";
import { explainSlip } from "./slips.ts";

const FOREIGN = [...PYTHON_2, ...OTHER_LANGUAGES, ...PASTED_TEXT];

/** Explains why the grammar got stuck, trying the most specific causes first. */
export function diagnose(reached: FaultContext): SyntaxFault {
  const context = rewind(reached);
  const { tokens, index } = context;
  const slip = explainSlip(context);
  const line = slip?.line ?? tokens[index]?.line ?? tokens.at(-1)?.endLine ?? 1;
  const cause = recognise(context, FOREIGN) ?? explainKeyword(context) ?? recognise(context, FORMS);
  return faultAt(line, cause ?? slip?.explanation ?? describe(context));
}

function describe(context: FaultContext): Cause {
  const token = context.tokens[context.index];
  const previous = context.tokens[context.index - 1];
  const values = { token: quote(token), previous: quote(previous) };
  if (token === undefined) return { key: "unfinished", values };
  if (previous === undefined) return { key: "badStart", values };
  return { key: isJuxtaposition(context) ? "juxtaposed" : "badSequence", values };
}

function quote(token: Token | undefined): Value {
  return token?.kind === "string" ? { term: "aString" } : { term: "quoted", text: token?.text };
}
