import type { NodeOf } from "../ast.ts";
import { refuse } from "../refusal.ts";
import type { Phrase } from "../scanning/phrases.ts";
import { mayBeBound } from "./names.ts";
import type { Place } from "./places.ts";

/** The lines of the headers that end like `except ValueError, error:`. */
export function findCommaHandlers(phrases: readonly Phrase[]): Set<number> {
  const hasComma = ({ keyword, tokens }: Phrase): boolean =>
    keyword === "except" && tokens.at(-3)?.text === "," && tokens.at(-3)?.depth === 0;
  return new Set(phrases.filter(hasComma).map(({ line }) => line));
}

/**
 * Python 3.14 reads that header as two types, and only fails once an exception reaches it. It is
 * taken for Python 2 if the second name has no initial capital and nothing binds it.
 */
export function checkCommaHandler(
  { exception, line }: NodeOf<"ExceptHandler">,
  place: Place,
): void {
  const [, second, third] = exception?.type === "Tuple" ? exception.elts : [];
  if (second?.type !== "Name" || third || /^\p{Lu}/u.test(second.id)) return;
  const { id } = second;
  place.later(() => {
    if (mayBeBound(id, place.scope)) return;
    refuse(line, { key: "oldHandler", values: { name: id } });
  });
}
