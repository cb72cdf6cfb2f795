import { HerbariumError } from "../model/problem.ts";

/** A cursor over a pattern or a template, with the means to throw a problem about it. */
export interface Scanner {
  done(): boolean;
  /** Consumes what a sticky expression matches at the cursor. */
  take(token: RegExp): RegExpExecArray | undefined;
  /** Consumes this very text, if it is at the cursor. */
  skip(text: string): boolean;
  /** Consumes one code point. Empty at the end. */
  next(): string;
  fail(cause: string, hint?: string): never;
  /** Throws for a construct that Python accepts and JavaScript cannot express. */
  refuse(construct: string): never;
}

const ESCAPE_IT = "Put a backslash before a special character that stands for itself.";

export function scan(source: string, kind: "pattern" | "taxon"): Scanner {
  let position = 0;
  const take = (token: RegExp): RegExpExecArray | undefined => {
    token.lastIndex = position;
    const match = token.exec(source) ?? undefined;
    position += match?.[0].length ?? 0;
    return match;
  };
  const fail = (cause: string, hint = ESCAPE_IT): never => {
    const excerpt = source.length > 80 ? `${source.slice(0, 80)}…` : source;
    throw new HerbariumError({ message: `${cause} in the ${kind} "${excerpt}"`, hint });
  };
  return {
    done: () => position >= source.length,
    take,
    skip(text) {
      const found = source.startsWith(text, position);
      if (found) position += text.length;
      return found;
    },
    next: () => take(/./suy)?.[0] ?? "",
    fail,
    refuse: (construct) =>
      fail(`unsupported ${construct}`, "JavaScript has no equivalent: write it another way."),
  };
}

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
