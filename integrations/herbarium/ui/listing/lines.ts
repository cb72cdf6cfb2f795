import type { Element, ElementContent } from "hast";
import type { Highlight, HighlightKind } from "../../../../src/python/types.ts";

/** Elements without a script, half as long as a `span` with a class. A site has millions. */
export const TAG_NAMES: Record<HighlightKind, string> = {
  keyword: "hb-k",
  string: "hb-s",
  number: "hb-n",
  comment: "hb-c",
  constant: "hb-n",
  builtin: "hb-b",
  definition: "hb-d",
  decorator: "hb-d",
};

/** The highlighted content of each line, without its line end. */
export function highlightedLines(
  code: string,
  highlights: readonly Highlight[],
): ElementContent[][] {
  const lines: ElementContent[][] = [[]];

  function add(text: string, kind?: HighlightKind): void {
    text.split("\n").forEach((value, index) => {
      if (index > 0) lines.push([]);
      if (value) lines.at(-1)?.push(kind ? token(value, kind) : { type: "text", value });
    });
  }

  let position = 0;
  for (const [start, end, kind] of highlights) {
    add(code.slice(position, start));
    add(code.slice(start, end), kind);
    position = end;
  }
  add(code.slice(position));
  return code.endsWith("\n") ? lines.slice(0, -1) : lines;
}

/** The content of a `<code>` element that needs no line numbers. */
export function highlightedCode(code: string, highlights: readonly Highlight[]): ElementContent[] {
  return joinLines(highlightedLines(code, highlights));
}

export function joinLines(lines: readonly (readonly ElementContent[])[]): ElementContent[] {
  return lines.flatMap((line, index) =>
    index === 0 ? line : [{ type: "text", value: "\n" }, ...line],
  );
}

/** The text of the comment that ends a highlighted line. */
export function commentOf(line: readonly ElementContent[]): string | undefined {
  const last = line.at(-1);
  const isComment = last?.type === "element" && last.tagName === TAG_NAMES.comment;
  const [text] = isComment ? last.children : [];
  return text?.type === "text" ? text.value : undefined;
}

/** A piece of a line in the colour of its kind. */
export function token(value: string, kind: HighlightKind): Element {
  const tagName = TAG_NAMES[kind];
  return { type: "element", tagName, properties: {}, children: [{ type: "text", value }] };
}
