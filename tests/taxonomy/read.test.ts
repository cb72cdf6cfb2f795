import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createWatchdog } from "../../src/catalogue/watchdog.ts";
import { formatSpan } from "../../src/model/tags.ts";
import { readTaxonomy } from "../../src/taxonomy/read.ts";
import { readRows } from "../../src/taxonomy/rows.ts";
import { isWithin } from "../../src/taxonomy/tree.ts";

const r = String.raw;
const HEADER = "Taxa\tLabels\n";

/** Each label is given with the lines that it is found on. */
function classify(table, lines: Record<string, number[]>, watchdog?) {
  const labels = Object.entries(lines).map(([label, found]) => {
    return [label, found.map((line) => ({ start: line, end: line, node: line }))] as const;
  });
  const taxa = readTaxonomy("taxonomy.tsv", HEADER + table, watchdog).classify(new Map(labels));
  return Object.fromEntries(
    [...taxa].map(([taxon, spans]) => [taxon, spans.map(formatSpan).join()]),
  );
}

describe("mapping", () => {
  test("is 1-1, N-1, 1-N or 1-0", () => {
    const table = ["a\tone", "b\t(two|three)", "c/\\1\tsize:(.+)", "d\tsize:.+"].join("\n");
    const labels = { one: [1], two: [2], three: [3], "size:9": [4], other: [5] };
    expect(classify(table, labels)).toEqual({ a: "1", b: "2,3", "c/9": "4", d: "4" });
  });

  test("needs the whole label, and takes a lone dot for a dot", () => {
    const labels = { "literal:0.0": [1], "literal:010": [2], loops: [3] };
    expect(classify("zero\tliteral:0.0\nloop\tlo+p", labels)).toEqual({ zero: "1" });
  });

  test("lets a hinted taxon through", () => {
    expect(classify("a\tone", { "meta/level/hard": [1] })).toEqual({ "meta/level/hard": "1" });
  });

  test("drops an ancestor only where a descendant stands", () => {
    const table = "a\tgeneral\na/b/c\tprecise\nab\tgeneral";
    const expected = { a: "1", "a/b/c": "2,3", ab: "1,2" };
    expect(classify(table, { general: [1, 2], precise: [2, 3] })).toEqual(expected);
  });

  test("never loses a line: each stays under its taxon or a descendant", () => {
    const taxa = ["a", "a/b", "a/b/c", "a/d"];
    const table = taxa.map((taxon, i) => `${taxon}\tlabel${i}`).join("\n");
    const lines = fc.uniqueArray(fc.integer({ min: 1, max: 4 }));
    const property = fc.property(fc.tuple(lines, lines, lines, lines), (found) => {
      const labels = Object.fromEntries(found.map((list, i) => [`label${i}`, list]));
      const result = Object.entries(classify(table, labels));
      return taxa.every((taxon, i) => {
        const kept = result.filter(([name]) => isWithin(name, taxon)).map(([, spans]) => spans);
        return found[i].every((line) => kept.join().includes(`${line}`));
      });
    });
    fc.assert(property, { seed: 1 });
  });

  test("stops a runaway pattern, and names it", () => {
    const labels = { [`name:${"a".repeat(60)}!`]: [1] };
    expect(() => classify("a\tone\nslow\tname:(a+)+", labels, createWatchdog(200))).toThrow(
      'taxonomy.tsv:3: the pattern "name:(a+)+" takes too long',
    );
  });
});

describe("a table, as it is saved", () => {
  const ROWS = [
    [r`flow/loop/\1`, "loop:(for|while)"],
    ["défi", r`range:\d{1,2};"`],
  ];
  const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
  const body = (separator, write = (cell) => cell) => {
    return ROWS.map((row) => `${row.map(write).join(separator)}\n`).join("");
  };

  test.each([
    ["with tabs", HEADER + body("\t")],
    ["without a header", body("\t")],
    ["with CR", (HEADER + body("\t")).replaceAll("\n", "\r")],
    ["padded with NUL", HEADER + body("\0\t")],
    ["with quotes", HEADER + body("\t", quote)],
    ["with commas", `Taxa,Labels\n${body(",", quote)}`],
    ["with semicolons", `sep=;\nTaxons;Étiquettes\n${body(";", quote)}`],
    ["aligned with tabs", HEADER + body("\t\t")],
    ["aligned with spaces", `Taxa   Labels\n${body("   ")}`],
    ["under a title", `My course\t\n\t\n${HEADER}${body("\t")}`],
    ["with comments and blank rows", `${HEADER}\n# Loops\n${body("\t")}\t\n`],
    ["with notes", HEADER + body("\t").replaceAll("\n", "\tsee week 2\n")],
    [
      "with other columns first",
      `No.\tLabel\tTaxon\n${ROWS.map(([a, b]) => `1\t${b}\t${a}\n`).join("")}`,
    ],
    ["with drafts after the end", `${HEADER}${body("\t")}-- EOF\tEOF\nanything (`],
  ])("%s", (_, text) => {
    const rows = readRows("taxonomy.tsv", text);
    expect(rows.map(({ taxon, pattern }) => [taxon, pattern])).toEqual(ROWS);
  });

  test.each([
    ["flow/loop", '4: "flow/loop" has no label pattern'],
    ["flow/my loop\tloop:for", '4: the taxon "flow/my loop" has a space'],
    ["loop:for\tflow/loop", "4: the two columns are swapped"],
    ["flow/loop\tnever_met:(for", '4: unclosed "(" in the pattern "never_met:(for"'],
    ["flow/\\2\tloop:(.+)", r`4: no group for \2 in the taxon`],
  ])("has its faulty row %j reported with its line", (row, message) => {
    expect(() => classify(`a/b\tone\n\n${row}`, {})).toThrow(`taxonomy.tsv:${message}`);
  });

  test("cannot be empty", () => {
    expect(() => classify("", {})).toThrow("taxonomy.tsv: the taxonomy has no row");
  });
});
