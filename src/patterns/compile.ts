import { wordBoundary } from "./anchors.ts";
import { scan } from "./scanner.ts";
import { translate, type Translation } from "./translate.ts";

/** Where a match must stop: anywhere, on a word boundary, or at the end of the text. */
type End = "anywhere" | "word" | "whole";

/**
 * Compiles a pattern of Python's `regex` module, to match from the start of a text. Throws a
 * `HerbariumError`, without file or line, if it is malformed or cannot be translated.
 */
export function compilePattern(source: string, end: End): RegExp {
  return compileWithGroups(source, end).regexp;
}

export function compileWithGroups(
  source: string,
  end: End,
): { regexp: RegExp; groups: Translation["groups"] } {
  const { expression, flags, groups } = translate(source);
  const ending = { anywhere: "", word: wordBoundary(flags), whole: "$" }[end];
  try {
    const regexp = new RegExp(`^(?:${expression})${ending}`, flags.has("i") ? "iu" : "u");
    // Engines compile on first use, and only then find an expression too large.
    regexp.test("");
    return { regexp, groups };
  } catch {
    return scan(source, "pattern").fail("too much to compile", "Split the pattern.");
  }
}
