import type { NodeOf } from "../ast.ts";
import { MAX_DIGITS } from "../limits.ts";
import { refuse } from "../refusal.ts";
import type { Token } from "../scanning/tokens.ts";

const PLAIN_INTEGER = /^(?:0|[1-9]\d{0,15})$/;

export function numberOf(token: Token): NodeOf<"Constant"> {
  const { line, endLine, text } = token;
  if (PLAIN_INTEGER.test(text))
    return { type: "Constant", line, endLine, kind: "int", value: text };
  const { kind, value } = evaluate(token);
  return { type: "Constant", line, endLine, kind, value };
}

/** The type of a number, and its value as Python's `repr` writes it. */
function evaluate({ text, line }: Token): Pick<NodeOf<"Constant">, "kind" | "value"> {
  const bare = text.replaceAll("_", "").toLowerCase();
  if (/^[1-9]\d*$/.test(bare)) {
    if (bare.length <= MAX_DIGITS) return { kind: "int", value: bare };
    refuse(line, { key: "hugeInteger", values: { limit: MAX_DIGITS } });
  }
  if (/^0(?:0*$|[xob])/.test(bare)) return { kind: "int", value: BigInt(bare).toString() };
  const value = shortest(parseFloat(bare));
  if (bare.endsWith("j")) return { kind: "complex", value: `${value}j` };
  return { kind: "float", value: /^\d+$/.test(value) ? `${value}.0` : value };
}

/** Python and JavaScript choose the same digits, but switch to an exponent at different sizes. */
function shortest(value: number): string {
  if (value === Infinity) return "inf";
  if (value === 0 || (value >= 1e-4 && value < 1e16)) return String(value);
  return value.toExponential().replace(/(?<=e[+-])\d$/, "0$&");
}
