import { endsOperand, SINGLETONS, type Token } from "../scanning/tokens.ts";

/** Where the grammar got stuck. Past the last token, something is missing. */
export interface FaultContext {
  readonly tokens: readonly Token[];
  readonly index: number;
}

const PREFIXES = new Set(["+", "-", "~", "not", "await"]);
const OPERAND_STARTS = new Set(["(", "[", "{", "...", ...SINGLETONS]);
const SEPARATORS = new Set([",", ":", "=", ":=", "if", "else", "for", "return", "yield"]);

/** The text of the token at some distance from the fault, or `""` if there is none. */
export function textAt({ tokens, index }: FaultContext, distance = 0): string {
  return tokens[index + distance]?.text ?? "";
}

/** Moves the fault back to the first token that the grammar accepted but Python does not. */
export function rewind(context: FaultContext): FaultContext {
  const { tokens } = context;
  const hasLambda = tokens.some(({ text }) => text === "lambda");
  const isStray = ({ text, depth }: Token, index: number): boolean => {
    const before = tokens[index - 1];
    if (text === "`" || text === "<>") return true;
    if (text === ",") return before?.text === "(" || before?.text === "{";
    if (text !== "**" || hasLambda || endsOperand(before)) return false;
    return depth === 0 || (before?.text === "(" && !endsOperand(tokens[index - 2]));
  };
  const index = tokens.slice(0, context.index).findIndex(isStray);
  return index < 0 ? context : { tokens, index };
}

/** Whether an expression starts at some distance from the fault. */
export function startsOperand({ tokens, index }: FaultContext, distance = 0): boolean {
  const rest = tokens.slice(index + distance);
  const first = rest.find(({ text }) => !PREFIXES.has(text));
  if (first?.text === "lambda") return rest.some(({ text }) => text === ":");
  if (first?.kind !== "operator" && first?.kind !== "keyword") return first !== undefined;
  return OPERAND_STARTS.has(first.text);
}

/** Whether two expressions stand side by side. */
export function isJuxtaposition(context: FaultContext): boolean {
  return endsOperand(context.tokens[context.index - 1]) && startsOperand(context);
}

/** The index of the innermost bracket that is open before the fault, or -1. */
export function openerIndex({ tokens, index }: FaultContext): number {
  let closed = 0;
  return tokens.slice(0, index).findLastIndex(({ text }) => {
    if (/^[)\]}]$/.test(text)) closed++;
    return /^[([{]$/.test(text) && closed-- === 0;
  });
}

/** The tokens between that bracket and the fault, less those in other brackets. */
export function siblings(context: FaultContext): Token[] {
  const inside = context.tokens.slice(openerIndex(context) + 1, context.index);
  return inside.filter(({ depth }) => depth === inside[0]?.depth);
}

/** The tokens of `siblings` since the last comma. */
export function currentElement(context: FaultContext): Token[] {
  const before = siblings(context);
  return before.slice(before.findLastIndex(({ text }) => text === ",") + 1);
}

/** The tokens of `siblings` that make the expression before the fault. */
export function currentOperand(context: FaultContext): Token[] {
  const before = siblings(context);
  return before.slice(before.findLastIndex(({ text }) => SEPARATORS.has(text)) + 1);
}

/** Whether the fault is in a list of names rather than of expressions. */
export function isAmongNames(context: FaultContext): boolean {
  const opener = { ...context, index: openerIndex(context) };
  const isParameter = textAt(opener, -2) === "def" && currentElement(context).length < 2;
  return isParameter || textAt(opener, -1) === "import";
}
