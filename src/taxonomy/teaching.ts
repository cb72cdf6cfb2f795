/** Where the tree of taxa misleads about what teaches what. To know a taxon is usually to know its ancestors. */
import { isWithin } from "./tree.ts";

const WHILE = "flow/loop/while";
const WHILE_TRUE = "flow/loop/while/infinite";
const GENERATOR_EXPRESSION = "def/subroutine/generator/expression";

/** Each construct, with those of its descendants that neither need it nor teach it. */
const NOT_SHOWN_BY: ReadonlyMap<string, readonly string[]> = new Map([
  [WHILE, [WHILE_TRUE]],
  ["flow/conditional/else", ["flow/conditional/else/if"]],
  ["def/subroutine/generator", [GENERATOR_EXPRESSION]],
  [
    "def/subroutine",
    [GENERATOR_EXPRESSION, "def/subroutine/function/anonymous", "def/subroutine/parameter"],
  ],
]);

/** Whether a taxon is a use of one of its ancestors. A generator expression is no use of `yield`. */
export function shows(taxon: string, ancestor: string): boolean {
  return !NOT_SHOWN_BY.get(ancestor)?.some((it) => isWithin(taxon, it));
}

/** What a knowledge holds, besides the lineage of a taxon, to tell which of these constructs it showed. */
export function marksOf(taxon: string): string[] {
  return [...NOT_SHOWN_BY.keys()]
    .filter((construct) => isWithin(taxon, construct) && shows(taxon, construct))
    .map(markOf);
}

/** Whether a concept has been taught. A `while` with a condition teaches `while True` too. */
export function isTaught(concept: string, knowledge: ReadonlySet<string>): boolean {
  if (concept === WHILE_TRUE && isTaught(WHILE, knowledge)) return true;
  return knowledge.has(NOT_SHOWN_BY.has(concept) ? markOf(concept) : concept);
}

/** No taxon ends with a slash. */
function markOf(construct: string): string {
  return `${construct}/`;
}
