/** Common slips. As in CPython, their line is the first one of the expression before the fault. */
import type { Value } from "../explanations/index.ts";
import { type Cause, faultAt } from "../refusal.ts";
import { endsOperand, SINGLETONS, type Token } from "../scanning/tokens.ts";
import type { SyntaxFault } from "../fault.ts";
import {
  currentElement,
  currentOperand,
  isAmongNames,
  isJuxtaposition,
  openerIndex,
  siblings,
  type FaultContext,
  startsOperand,
  textAt,
} from "./fault-context.ts";

const ASSIGNMENT = /^(?:[-+*/%@&|^]|\*\*|\/\/|<<|>>)?=$/;
const SOFT_KEYWORDS = new Set(["match", "case", "type", "_"]);

export function explainSlip(context: FaultContext): SyntaxFault | undefined {
  // In `a not b`, the grammar waits for an `in`, but CPython reads two expressions.
  if (textAt(context, -1) === "not") return missingComma({ ...context, index: context.index - 1 });
  if (!endsOperand(context.tokens[context.index - 1])) return undefined;
  return (
    missingElse(context) ?? missingComma(context) ?? badAssignment(context) ?? missingValue(context)
  );
}

function blame(token: Token | undefined, cause: Cause): SyntaxFault | undefined {
  return token && faultAt(token.line, cause);
}

function missingComma(context: FaultContext): SyntaxFault | undefined {
  if (!isJuxtaposition(context) || openerIndex(context) < 0) return undefined;
  const [first] = currentOperand(context);
  const isOwnFault = isAmongNames(context) || SOFT_KEYWORDS.has(first?.text ?? "");
  return blame(isOwnFault ? context.tokens[context.index] : first, { key: "missingComma" });
}

function missingElse(context: FaultContext): SyntaxFault | undefined {
  const element = currentElement(context);
  const test = element.findLast(({ text }) => text === "if" || text === "else");
  if (test?.text !== "if" || element.some(({ text }) => text === "for")) return undefined;
  if (textAt(context) === ":" || test === context.tokens[0]) return undefined;
  return blame(currentOperand({ ...context, index: context.tokens.indexOf(test) })[0], {
    key: "missingElse",
  });
}

function badAssignment(context: FaultContext): SyntaxFault | undefined {
  if (!ASSIGNMENT.test(textAt(context))) return undefined;
  const [first] = currentOperand(context);
  const isHeader = context.tokens[0]?.kind === "keyword" && !SINGLETONS.has(context.tokens[0].text);
  if (textAt(context) !== "=" && siblings(context).some(({ text }) => text === "="))
    return undefined;
  if (openerIndex(context) < 0 && isHeader) return undefined;
  if (openerIndex(context) >= 0) {
    if (textAt(context) !== "=" || !startsOperand(context, 1)) return undefined;
    return blame(first, { key: "assignmentInExpression" });
  }
  return blame(first, {
    key: "badTarget",
    values: { what: describeTarget(currentOperand(context)) },
  });
}

function describeTarget(target: readonly Token[]): Value {
  const [first] = target;
  if (first && target.length === 1)
    return SINGLETONS.has(first.text) ? first.text : { term: "aLiteral" };
  const isCall = first?.kind === "name" && target.length === 3 && target[1]?.text === "(";
  return { term: isCall ? "aCall" : "anExpression" };
}

function missingValue(context: FaultContext): SyntaxFault | undefined {
  const isColon = ({ text }: Token): boolean => text === ":";
  if (context.tokens[openerIndex(context)]?.text !== "{" || !/^[,}]$/.test(textAt(context)))
    return undefined;
  if (currentElement(context).some(isColon) || !siblings(context).some(isColon)) return undefined;
  return blame(currentElement(context)[0], { key: "missingValue" });
}
