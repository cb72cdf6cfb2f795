import type { Token } from "../scanning/tokens.ts";
import type { Cleaned, Parsed } from "../types.ts";
import type { Edits } from "./noise.ts";

type Piece = Pick<Token, "text" | "start" | "end" | "line" | "endLine">;

/** A line break that is not escaped. A backslash at the end of a comment escapes nothing. */
const BREAK = /#|(?<!\\)\n/;

/**
 * Writes the tokens that are kept, spaced as they were. Comments and blank lines go, and the lines
 * that a backslash continues are joined, as Paroxython does.
 */
export function rewrite({ text, phrases }: Parsed, edits: Edits): Omit<Cleaned, "module"> {
  let source = "";
  const lineMap: number[] = [];
  let previous = { end: 0, endLine: 0 };

  const write = (piece: Piece): void => {
    const gap = text.slice(previous.end, piece.start);
    if (piece.line === previous.endLine) source += spaces(gap);
    else if (lineMap.length > 0 && !BREAK.test(gap)) source += margin(gap) || " ";
    else {
      source += (lineMap.length > 0 ? "\n" : "") + margin(gap);
      lineMap.push(piece.line);
    }
    source += piece.text;
    if (piece.endLine > piece.line && piece.text.includes("\n")) {
      for (let line = piece.line; line < piece.endLine; line++) lineMap.push(line + 1);
    }
    previous = piece;
  };

  for (const phrase of phrases) {
    const edit = edits.get(phrase);
    if (edit === "remove") {
      previous = phrase.semicolon ?? phrase;
      continue;
    }
    const { start, end, line, endLine } = phrase;
    const whole = edit === "pass" ? "pass" : text.slice(start, end);
    if (/[\t\n]/.test(whole)) phrase.tokens.forEach(write);
    else write({ text: whole, start, end, line, endLine });
    if (phrase.semicolon) write(phrase.semicolon);
  }
  return { source, lineMap };
}

function spaces(blanks: string): string {
  return blanks.includes("\t") ? blanks.replaceAll("\t", "    ") : blanks;
}

/** The indentation of the line that a gap leads to. A form feed cancels what precedes it. */
function margin(gap: string): string {
  return spaces(gap.slice(Math.max(gap.lastIndexOf("\n"), gap.lastIndexOf("\f")) + 1));
}
