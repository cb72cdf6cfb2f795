import type { Program } from "../../../../src/catalogue/types.ts";
import type { Span } from "../../../../src/model/tags.ts";

/** Fewer lines take no more room than the button that would unfold them. */
const FEWEST_LINES = 3;

/** The inner lines of the docstring, if they only repeat the statement that is shown above them. */
export function repeatedLines({ code, highlights, blocks, fault }: Program): Span | undefined {
  const [start = 0, end = 0, kind] = highlights.find(([, , it]) => it !== "comment") ?? [];
  const statement = blocks.find((block) => block.kind === "prose")?.markdown ?? "";
  const [opening = ""] = statement.trim().split("\n", 1);
  const opensLine = start === 0 || code[start - 1] === "\n";
  if (fault || kind !== "string" || !opensLine || opening === "") return undefined;
  if (!code.slice(start, end).includes(opening)) return undefined;
  const lineAt = (offset: number): number => code.slice(0, offset).split("\n").length;
  const [first, last] = [lineAt(start) + 1, lineAt(end) - 1];
  return last - first + 1 >= FEWEST_LINES ? [first, last] : undefined;
}
