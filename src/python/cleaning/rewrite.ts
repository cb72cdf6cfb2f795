import type { Phrase } from "../scanning/phrases.ts";
import type { Token } from "../scanning/tokens.ts";
import type { Cleaned, Parsed } from "../types.ts";
import type { Edits } from "./noise.ts";

/**
 * Writes the tokens that are kept, spaced as they were. Comments and blank lines go, and the lines
 * that a backslash continues are joined, as Paroxython does.
 */
export function rewrite({ text, phrases }: Parsed, edits: Edits): Omit<Cleaned, "module"> {
  let source = "";
  const lineMap: number[] = [];
  let previous: Pick<Token, "end" | "endLine"> = { end: 0, endLine: 0 };

  /** Writes what separates a token from the previous one. */
  const approach = ({ start, line }: Phrase | Token, startsLine: boolean): void => {
    const gap = text.slice(previous.end, start);
    if (line === previous.endLine) source += spaces(gap);
    else if (startsLine || !/^(?:[^#\n]*\\\n)+[^\n]*$/.test(gap)) {
      source += (lineMap.length > 0 ? "\n" : "") + margin(gap);
      lineMap.push(line);
    } else source += (gap.includes(";") ? ";" : "") + (margin(gap) || " ");
  };

  for (const phrase of phrases) {
    const edit = edits.get(phrase);
    if (edit === "pass") {
      approach(phrase, !phrase.isInline);
      source += "pass";
    } else if (edit === undefined) {
      for (const token of phrase.tokens) {
        approach(token, token.start === phrase.start && !phrase.isInline);
        source += token.text;
        for (let line = token.line; line < token.endLine; line++) lineMap.push(line + 1);
        previous = token;
      }
    }
    previous = phrase;
  }
  return { source, lineMap };
}

function spaces(blanks: string): string {
  return blanks.length === 0 || blanks === " " ? blanks : blanks.replaceAll("\t", "    ");
}

/** The indentation that ends a gap. A form feed cancels what precedes it. */
function margin(gap: string): string {
  return spaces(gap.slice(Math.max(gap.lastIndexOf("\n"), gap.lastIndexOf("\f")) + 1));
}
