import fc from "fast-check";
import { toString } from "mdast-util-to-string";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { textOf } from "../../src/sources/formats/blocks.ts";
import { readBlocks } from "../../src/sources/formats/markdown/read-blocks.ts";

const words = fc.constantFrom("tide", "high water", "a *b* c", "`x = 1`", "ebb and flow");
const code = fc.array(fc.constantFrom("x = 1", "# note", "- 1", "> 2", "print(x)"), {
  minLength: 1,
  maxLength: 3,
});
const prefixed = (lines: string[], first: string, others: string) =>
  lines.map((line, index) => (index === 0 ? first : others) + line);

/** Blocks on which the dialects agree with CommonMark. */
const { document } = fc.letrec<{ block: string[]; document: string[] }>((tie) => ({
  block: fc.oneof(
    { depthSize: "small", maxDepth: 3 },
    fc.array(words, { minLength: 1, maxLength: 2 }),
    fc.tuple(fc.integer({ min: 1, max: 6 }), words).map(([n, it]) => [`${"#".repeat(n)} ${it}`]),
    fc.tuple(words, fc.constantFrom("===", "---")),
    fc
      .tuple(fc.constantFrom("```", "~~~", "````"), fc.constantFrom("", "python", "text"), code)
      .map(([fence, language, lines]) => [fence + language, ...lines, fence]),
    // Straight after indented code, remark misses a list that does not start at 1.
    code.map((lines) => ["tide", "", ...prefixed(lines, "    ", "    "), "", "tide"]),
    tie("document").map((lines) => prefixed(lines, "> ", "> ")),
    fc
      .tuple(fc.constantFrom("- ", "* ", "1. ", "10) "), tie("document"))
      .map(([marker, lines]) =>
        prefixed(["tide", "", ...lines], marker, " ".repeat(marker.length)),
      ),
  ),
  document: fc
    .array(tie("block"), { minLength: 1, maxLength: 3 })
    .map((blocks) => blocks.flatMap((lines) => [...lines, ""])),
}));

function byRemark(markdown: string) {
  const found: string[] = [];
  visit(unified().use(remarkParse).parse(markdown), (node) => {
    const line = node.position!.start.line;
    if (node.type === "heading") found.push(`${line} h${node.depth} ${toString(node)}`);
    if (node.type === "code") found.push(`${line} [${node.lang ?? ""}] ${node.value.trimEnd()}`);
  });
  return found;
}

function byOurReader(markdown: string) {
  return readBlocks(markdown).flatMap((block) => {
    if (block.kind === "code") return `${block.line} [${block.language}] ${textOf(block)}`;
    return block.heading ? `${block.line} h${block.heading.depth} ${block.heading.text}` : [];
  });
}

test("in CommonMark, the reader finds the headings and the code that remark finds", () => {
  const property = fc.property(document, (lines) => {
    const markdown = lines.join("\n");
    expect(byOurReader(markdown)).toEqual(byRemark(markdown));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
