import { HerbariumError } from "../model/problem.ts";
import { didYouMean } from "../model/suggest.ts";
import type { Literal } from "./literal/parse.ts";
import { NAMED_KEYS, parseRelation } from "./relation.ts";
import type { Criterion } from "./types.ts";

const TRIPLE = '("flow/loop", "contains", "flow/conditional")';

export function readCriterion(literal: Literal): Criterion {
  if (literal.kind === "string") return literal.text;
  if (literal.kind !== "list" && literal.kind !== "tuple") {
    return refuse(literal, "a pattern or a triple", `Write "flow/loop", or ${TRIPLE}.`);
  }
  const { items, line } = literal;
  if (items.length < 3 || items.length % 2 === 0) {
    throw new HerbariumError({
      line,
      message: `a triple has 3 items, and a longer chain 5, 7…, but this has ${items.length}`,
      hint: `Put a relation between each two taxon patterns: ${TRIPLE}.`,
    });
  }
  return items.map((item, rank) => {
    if (item.kind !== "string") return refuse(item, "a string", `A triple looks like ${TRIPLE}.`);
    if (rank % 2 === 1) checkRelation(item.text, item.line);
    return item.text;
  });
}

function checkRelation(text: string, line: number): void {
  if (parseRelation(text)) return;
  const negation = /^\s*!|\bnot\b/i.test(text) ? "not " : "";
  const names = [...NAMED_KEYS.keys()].map((name) => negation + name);
  const guess = /[<=>≤≥]/.test(text) ? undefined : didYouMean(text, names);
  throw new HerbariumError({
    line,
    message: `unknown relation ${JSON.stringify(text)}`,
    hint: guess ?? 'Use a name such as "contains", or a formula in <, <= and == such as "x < y".',
  });
}

/** Stops on a value of the wrong kind. */
export function refuse(literal: Literal, expected: string, hint: string): never {
  const found = literal.kind === "constant" ? literal.text : `a ${literal.kind}`;
  const message = `expected ${expected}, but found ${found}`;
  throw new HerbariumError({ line: literal.line, message, hint });
}
