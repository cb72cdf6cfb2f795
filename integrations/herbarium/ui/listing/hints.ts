import type { ElementContent } from "hast";
import { hintStart } from "../../../../src/python/hint-marker.ts";
import { commentOf, token } from "./lines.ts";

/**
 * A highlighted line without its hint, which speaks to Herbarium and not to students. Gives nothing
 * if the hint was all that it held.
 */
export function withoutHint(line: readonly ElementContent[]): ElementContent[] | undefined {
  const comment = commentOf(line) ?? "";
  const start = hintStart(comment);
  if (start < 0) return [...line];
  const code = line.slice(0, -1);
  if (start > 0) return [...code, token(comment.slice(0, start).trimEnd(), "comment")];
  const last = code.at(-1);
  if (last?.type !== "text") return last && code;
  const value = last.value.trimEnd();
  return code.length === 1 && value === "" ? undefined : code.with(-1, { ...last, value });
}
