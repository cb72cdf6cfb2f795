/** The lines by which a program can be recognised, wherever they turn up. */
import type { Program } from "../../../../src/catalogue/types.ts";

/** A statement has to give the names to define, and often the data to start from. */
const HEADER = /^((async )?def|class|import|from) |^if __name__|^@/;
const STRING = /"[^"]*"|'[^']*'/g;
const GIVEN_DATA = /^(\w+ *= *)?[^\p{L}]*$/u;

/** Drops what rendering changes in a line: spaces, escapes and Markdown's marks. */
export function squeeze(text: string): string {
  return text.replace(/[\s*`]+|\\+[nt]?/g, "");
}

/** The lines that do the work: no comment, docstring, header or plain data. */
export function linesOfSolution({ code, highlights }: Program): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (const [start, end, kind] of highlights) {
    if (kind !== "comment" && !(kind === "string" && isRemark(code, start, end))) continue;
    pieces.push(code.slice(from, start));
    from = end;
  }
  const lines = [...pieces, code.slice(from)]
    .join("\n")
    .split("\n")
    .map((line) => line.trim());
  return [...new Set(lines)].filter(
    (line) => !isHeader(line) && !GIVEN_DATA.test(line.replace(STRING, "")),
  );
}

export function isHeader(line: string): boolean {
  return HEADER.test(line) && !/: *\S.*\breturn\b|\): *\w/.test(line);
}

/** A string between triple quotes, or one that opens the file. */
function isRemark(code: string, start: number, end: number): boolean {
  const opensLine = start === 0 || code[start - 1] === "\n";
  return opensLine || /("""|''')$/.test(code.slice(start, end));
}
