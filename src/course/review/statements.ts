/**
 * One loop has several taxa: its kind, its exit, the `continue` within it. A triple such as
 * `flow/loop contains flow/loop` is about statements, so these must not count as several loops.
 */
import type { Rule } from "../../model/exercise-rules.ts";
import type { Occurrence } from "../../pipeline/occurrences.ts";
import { ALLEN_KEYS, relationOf } from "../../pipeline/relation.ts";

interface Statement {
  readonly taxon: string;
  /** The descendants that tell which kind it is. The others are its parts and its properties. */
  readonly kinds: RegExp;
}

const STATEMENTS: readonly Statement[] = [
  { taxon: "flow/loop", kinds: /^flow\/loop(?!\/(exit|continue))/ },
  { taxon: "flow/conditional", kinds: /^flow\/conditional(?!\/else)/ },
  {
    taxon: "def/subroutine",
    kinds: /^def\/subroutine\/(function|procedure|coroutine|generator(?!\/delegation))/,
  },
];

/** `equals` is the one relation that asks whether a single statement has two taxa. */
export function relatesStatements(rule: Rule): boolean {
  const relations = [rule].flat().filter((_, rank) => rank % 2 === 1);
  return relations.some((it) => relationOf(it).key !== ALLEN_KEYS.equals);
}

/**
 * What an occurrence of a taxon is worth in a triple. The kinds of a statement on the same lines are
 * one occurrence, and its parts are none for a pattern that `names` the statement as a whole.
 */
export function inTriple(
  name: string,
  occurrence: Occurrence,
  names: (taxon: string) => boolean,
): Occurrence | undefined {
  const rank = STATEMENTS.findIndex(({ taxon }) => `${name}/`.startsWith(`${taxon}/`));
  const statement = STATEMENTS[rank];
  if (!statement) return occurrence;
  if (!statement.kinds.test(name)) return names(statement.taxon) ? undefined : occurrence;
  // No two compound statements start on one line, and the number of a taxon is never negative.
  return { ...occurrence, taxon: -1 - rank, position: occurrence.start };
}
