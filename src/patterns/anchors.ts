import type { Scanner } from "./scanner.ts";
import { wordCharacter, type Flags } from "./sets.ts";

/** JavaScript's own `\b` knows ASCII only. */
export function wordBoundary(flags: Flags): string {
  const word = wordCharacter(flags);
  return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
}

/** An assertion about the position, translated. */
export function readAnchor(scanner: Scanner, flags: Flags): string | undefined {
  const anchor = scanner.take(/[$^]|\\[AZzbBmM]/y)?.[0];
  switch (anchor) {
    case undefined:
      return undefined;
    case "^":
      return flags.has("m") ? "(?<![^\\n])" : "^";
    case "$":
      return flags.has("m") ? "(?![^\\n])" : "(?=\\n?$)";
    case "\\A":
      return "^";
    case "\\b":
      return wordBoundary(flags);
    case "\\B":
      return `(?!${wordBoundary(flags)})`;
    case "\\m":
      return `${wordBoundary(flags)}(?=${wordCharacter(flags)})`;
    case "\\M":
      return `${wordBoundary(flags)}(?!${wordCharacter(flags)})`;
    default:
      return "$";
  }
}
