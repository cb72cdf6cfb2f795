import { hintStart } from "../hint-marker.ts";
import type { Cleaned, Parsed } from "../types.ts";

/** The text without its hints, nor the blank lines at both ends. */
export function removeHints({ text, comments }: Parsed): Omit<Cleaned, "module"> {
  const lines = new Map(text.split("\n").map((content, index) => [index + 1, content]));
  for (const { line, text: comment, alone } of comments) {
    const start = hintStart(comment);
    if (start < 0) continue;
    if (alone && start === 0) lines.delete(line);
    else lines.set(line, (lines.get(line) ?? "").slice(0, start - comment.length).trimEnd());
  }
  const all = [...lines];
  const isFilled = ([, content]: [number, string]): boolean => content.trim() !== "";
  const kept = all.slice(all.findIndex(isFilled), all.findLastIndex(isFilled) + 1);
  return {
    source: kept
      .map(([, content]) => content)
      .join("\n")
      .trim(),
    lineMap: kept.map(([line]) => line),
  };
}
