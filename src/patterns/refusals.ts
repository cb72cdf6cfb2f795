import type { Scanner } from "./scanner.ts";

const UNSUPPORTED: readonly (readonly [token: RegExp, construct: string])[] = [
  [/\(\?\(/y, "conditional group (?(…)…)"],
  [/\(\?(?:R|[-+]?\d|&|P[>&])/y, "recursion (?R)"],
  [/\(\?\|/y, "branch reset (?|…)"],
  [/\(\*[A-Z]/y, "control verb (*…)"],
  [/\{(?:\d+<=?)?[deis](?:<=?\d+)?[,:}]|\{\d*[deis][+<]/y, "fuzzy matching {e<=…}"],
  [/\\G/y, "search anchor \\G"],
  [/\\K/y, "match reset \\K"],
  [/\\L</y, "named list \\L<…>"],
  [/\\R/y, "line break \\R"],
  [/\\X/y, "grapheme \\X"],
];

/** Throws if the cursor is on something that has no translation. */
export function refuseUnsupported(scanner: Scanner): void {
  for (const [token, construct] of UNSUPPORTED) {
    if (scanner.take(token)) scanner.refuse(construct);
  }
}
