import { faultAt, python2 } from "../refusal.ts";
import type { Token } from "../scanning/tokens.ts";
import type { SyntaxFault } from "../types.ts";

/** Explains why the token at `index` cannot be there. Past the last one, something is missing. */
export function diagnose(tokens: readonly Token[], index: number): SyntaxFault {
  const token = tokens[index];
  const line = token?.line ?? tokens.at(-1)?.endLine ?? 1;
  if (token?.text === "<>") return faultAt(line, python2('"<>"', 'Write "!=".'));
  if (index === 1 && tokens[0]?.text === "print") {
    return faultAt(line, python2('"print" without parentheses', "Write print(…)."));
  }
  return faultAt(line, { message: token ? `unexpected ${token.text}` : "incomplete statement" });
}
