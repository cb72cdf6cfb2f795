/** Common slips. CPython blames the start of the expression that leads to them, and so do we. */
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
  type Site,
  startsOperand,
  textAt,
} from "./site.ts";

const ASSIGNMENT = /^(?:[-+*/%@&|^]|\*\*|\/\/|<<|>>)?=$/;
const SOFT_KEYWORDS = new Set(["match", "case", "type", "_"]);
const COMPARE = 'To compare, write "==".';

export function explainSlip(site: Site): SyntaxFault | undefined {
  // In `a not b`, the grammar waits for an `in`, but CPython reads two expressions.
  if (textAt(site, -1) === "not") return missingComma({ ...site, index: site.index - 1 });
  if (!endsOperand(site.tokens[site.index - 1])) return undefined;
  return missingElse(site) ?? missingComma(site) ?? badAssignment(site) ?? missingValue(site);
}

function blame(token: Token | undefined, cause: Cause): SyntaxFault | undefined {
  return token && faultAt(token.line, cause);
}

function missingComma(site: Site): SyntaxFault | undefined {
  if (!isJuxtaposition(site) || openerIndex(site) < 0) return undefined;
  const [first] = currentOperand(site);
  const isOwnFault = isAmongNames(site) || SOFT_KEYWORDS.has(first?.text ?? "");
  return blame(isOwnFault ? site.tokens[site.index] : first, {
    message: "two expressions follow each other",
    hint: "Put a comma or an operator between them, or check the quotes.",
  });
}

function missingElse(site: Site): SyntaxFault | undefined {
  const element = currentElement(site);
  const test = element.findLast(({ text }) => text === "if" || text === "else");
  if (test?.text !== "if" || element.some(({ text }) => text === "for")) return undefined;
  if (textAt(site) === ":" || test === site.tokens[0]) return undefined;
  return blame(currentOperand({ ...site, index: site.tokens.indexOf(test) })[0], {
    message: 'the conditional expression has no "else"',
    hint: 'Write "a if test else b". In a comprehension, a filter comes after the "for".',
  });
}

function badAssignment(site: Site): SyntaxFault | undefined {
  if (!ASSIGNMENT.test(textAt(site))) return undefined;
  const [first] = currentOperand(site);
  const isHeader = site.tokens[0]?.kind === "keyword" && !SINGLETONS.has(site.tokens[0].text);
  if (textAt(site) !== "=" && siblings(site).some(({ text }) => text === "=")) return undefined;
  if (openerIndex(site) < 0 && isHeader) return undefined;
  if (openerIndex(site) >= 0) {
    if (textAt(site) !== "=" || !startsOperand(site, 1)) return undefined;
    const hint = `${COMPARE} In a dictionary, write key: value. A keyword argument is a plain name.`;
    return blame(first, { message: `"${textAt(site)}" cannot stand in an expression`, hint });
  }
  return blame(first, {
    message: `cannot assign to ${describeTarget(currentOperand(site))}`,
    hint: `The variable goes on the left, and its name holds no space or dash. ${COMPARE}`,
  });
}

function describeTarget(target: readonly Token[]): string {
  const [first] = target;
  if (first && target.length === 1) return SINGLETONS.has(first.text) ? first.text : "a literal";
  const isCall = first?.kind === "name" && target.length === 3 && target[1]?.text === "(";
  return isCall ? "a function call" : "an expression";
}

function missingValue(site: Site): SyntaxFault | undefined {
  const isColon = ({ text }: Token): boolean => text === ":";
  if (site.tokens[openerIndex(site)]?.text !== "{" || !/^[,}]$/.test(textAt(site)))
    return undefined;
  if (currentElement(site).some(isColon) || !siblings(site).some(isColon)) return undefined;
  return blame(currentElement(site)[0], {
    message: "a key of the dictionary has no value",
    hint: "Write key: value.",
  });
}
