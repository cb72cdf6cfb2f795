import type { PhrasingContent, Root, Text } from "mdast";
import { visit } from "unist-util-visit";

/** Nobody wraps prose narrower than this. */
const NARROWEST_MARGIN = 60;

/** Keeps the line breaks that no margin explains, as between `Input: 3` and `Output: 6`. */
export function keepLineBreaks(tree: Root, markdown: string): void {
  const lines = markdown.split("\n");

  function isMeant(line: number): boolean {
    const [word = ""] = (lines[line] ?? "").trim().split(" ", 1);
    const wouldFit = `${lines[line - 1] ?? ""} ${word}`.length < NARROWEST_MARGIN;
    const continuesSentence = /^\p{Ll}+[,.;]?$/u.test(word) && !/[=:]/.test(lines[line] ?? "");
    return wouldFit && !continuesSentence;
  }

  function split({ value, position }: Text): PhrasingContent[] {
    const first = position?.start.line ?? 1;
    return value.split(/(?<=\n)/).flatMap((part, rank): PhrasingContent[] => {
      if (!part.endsWith("\n") || !isMeant(first + rank)) return [{ type: "text", value: part }];
      // The space keeps words apart in plain text, where a break counts for nothing.
      return [{ type: "text", value: part.replace("\n", " ") }, { type: "break" }];
    });
  }

  visit(tree, "paragraph", (paragraph) => {
    paragraph.children = paragraph.children.flatMap((child) =>
      child.type === "text" && child.position ? split(child) : child,
    );
  });
}
