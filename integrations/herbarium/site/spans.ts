import { formatSpan, type Span, uniqueSpans } from "../../../src/model/tags.ts";

/** Spans count lines of the cleaned source. Pages show the program as its author wrote it. */
export function writtenSpans(spans: readonly Span[], lineMap: readonly number[]): Span[] {
  const written = (line: number): number => lineMap[line - 1] ?? lineMap.at(-1) ?? 1;
  return uniqueSpans(spans.map(([start, end]) => [written(start), written(end)]));
}

/** `3–5, 8` */
export function formatLines(spans: readonly Span[]): string {
  return spans.map(formatSpan).join(", ").replaceAll("-", "–");
}

/** The reverse of `formatLines`. */
export function parseLines(text: string): Span[] {
  return Array.from(text.matchAll(/(\d+)(?:–(\d+))?/g), ([, start, end = start]) => [
    Number(start),
    Number(end),
  ]);
}
