import { literalPrefix } from "../patterns/prefix.ts";
import { compileRewrite, type Rewrite } from "../patterns/rewrite.ts";
import { HerbariumError } from "../model/problem.ts";
import type { Row } from "./rows.ts";

/** A row, ready to be applied. */
export interface Mapping {
  readonly row: Row;
  /** What every label that it maps starts with. */
  readonly prefix: string;
  /** From a label to its taxon. */
  readonly apply: Rewrite;
}

/** In a pattern with no other special character, dots stand for themselves: `literal:0.0`. */
const SPECIAL = /[-()[\]{}?*+|^$\\#&~]/;

/** The row is compiled when first applied, and throws then if it is malformed. */
export function toMapping(row: Row): Mapping {
  const { taxon, pattern } = row;
  if (!SPECIAL.test(pattern) && !/\\[1-9g]/.test(taxon)) {
    return { row, prefix: pattern, apply: (label) => (label === pattern ? taxon : undefined) };
  }
  let rewrite: Rewrite | undefined;
  return {
    row,
    prefix: literalPrefix(pattern),
    apply: (label) => (rewrite ??= compile(row))(label),
  };
}

function compile({ taxon, pattern, file, line }: Row): Rewrite {
  try {
    return compileRewrite(pattern, taxon);
  } catch (error) {
    if (!(error instanceof HerbariumError)) throw error;
    throw new HerbariumError({ ...error.problem, file, line });
  }
}
