import { formatSpan, type Span } from "../../model/tags.ts";
import type { CostRange } from "../rank.ts";

/** As Python prints a float: `3.0`, `0.375`, `6.103515625e-05`. */
export function pythonFloat(value: number): string {
  if (Number.isInteger(value)) return value.toFixed(1);
  return value < 1e-4 ? value.toExponential().replace(/e-(\d)$/, "e-0$1") : String(value);
}

export function formatRange({ low, high }: CostRange): string {
  if (high === 0) return "0";
  return `in ${low === 0 ? "]" : "["}${low}, ${high}[`;
}

export function countPrograms(count: number): string {
  return count === 1 ? "1 program" : `${count} programs`;
}

const COLUMN_WIDTH = 30;
/** The room that the folding triangle takes on the first line. */
const MARKER_WIDTH = 3;

/** The spans of a taxon, folded if they are too many for their column. */
export function formatLocation(spans: readonly Span[] | undefined): string {
  if (!spans) return "_imported_";
  const text = spans.map(formatSpan).join(", ");
  if (text.length <= COLUMN_WIDTH) return text;
  const [summary, ...details] = wrap(text.split(" "));
  return `<details><summary>${summary ?? ""}</summary>${details.join("<br>")}</details>`;
}

function wrap(words: readonly string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    const width = lines.length === 1 ? COLUMN_WIDTH - MARKER_WIDTH : COLUMN_WIDTH;
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

/** Since each line starts with its number, none can close a Markdown fence. */
export function numberLines(source: string): string {
  if (source === "") return "";
  const lines = source.split(/\r\n?|\n/);
  return lines.map((line, rank) => String(rank + 1).padEnd(4) + line).join("\n");
}
