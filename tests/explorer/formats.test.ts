import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expand, shorten } from "../../integrations/herbarium/features/explorer/client/draft.ts";
import { toCsv, toMarkdown } from "../../integrations/herbarium/features/explorer/exports.ts";
import { publicPipeline } from "../../integrations/herbarium/features/explorer/public-pipeline.ts";
import {
  decodeFragment,
  encodeState,
} from "../../integrations/herbarium/site/links/explorer-state.ts";
import { indexPrograms } from "../../src/pipeline/index-programs.ts";
import { writePipeline } from "../../src/pipeline/write.ts";
import { unwatched } from "../../src/model/watchdog.ts";
import { program, run } from "../pipeline/collection.ts";

describe("the address", () => {
  test("links of version 1 keep their meaning", () => {
    expect(
      decodeFragment("#v=1&p=%5B%5D&cost=linear&after=3&done=1&pick=a/b.py&pick=c.md"),
    ).toEqual({
      kind: "state",
      state: { pipeline: "[]", cost: "linear", after: 3, done: true, chosen: ["a/b.py", "c.md"] },
    });
    expect(decodeFragment("#v=2&p=x").kind).toBe("unknown version");
    expect(decodeFragment("#hb-content").kind).toBe("none");
  });

  test("any state comes back from a URL", () => {
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("%2F", "a&v=2#+"));
    const states = fc.record({
      pipeline: text,
      cost: fc.constantFrom("teaching", "zeno", "linear"),
      after: fc.nat(20),
      done: fc.boolean(),
      chosen: fc.array(text),
    });
    const property = fc.property(states, (state) => {
      const { hash } = new URL(encodeState(state), "https://school.example");
      expect(decodeFragment(hash)).toEqual({ kind: "state", state });
    });
    fc.assert(property, { seed: 3 });
  });

  test("a pipeline is shortened only if nothing of its text is lost", () => {
    const laidOut = writePipeline([{ operation: "hide", data: ["meta"] }]);
    expect(shorten(laidOut)).toBe('[{"operation":"hide","data":["meta"]}]');
    for (const text of [laidOut, `# Why\n${laidOut}`, "[{", "[]\n"]) {
      expect(expand(shorten(text))).toBe(text);
    }
  });
});

describe("exports", () => {
  const row = {
    path: "a.py",
    title: "A",
    url: "https://x.example/a/",
    cost: 1.5,
    sloc: 2,
    taxa: [],
  };

  test.each(["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1"])(
    "%j is no formula in a CSV",
    (title) => {
      expect(toCsv([{ ...row, title }])).toContain(`"a.py","'${title}",1.5,2,`);
    },
  );

  test("quotes and commas stay in their cell, and an invalid program has no cost", () => {
    expect(toCsv([{ ...row, title: 'Say "hi", twice', cost: undefined }])).toContain(
      '"a.py","Say ""hi"", twice",,2,',
    );
  });

  test("a title stays text in Markdown", () => {
    const rows = [{ ...row, title: "<b>x</b> | [y]", taxa: ["flow/loop"] }];
    const groups = [{ heading: "Cheap", rows }];
    expect(
      toMarkdown({ title: "T", pipeline: "[]\n", columns: ["P", "C", "N"], groups }),
    ).toContain(
      String.raw`| [\<b\>x\</b\> \| \[y\]](https://x.example/a/) ` + "`a.py` | 1.5 | `flow/loop` |",
    );
  });
});

test.each([
  ["include", false, ["finale.py"]],
  ["include", false, ["finale.py", "sum.py"]],
  ["include", true, ["meta/topic/finale", "flow"]],
  ["exclude", true, ["meta/topic/finale", "flow"]],
  ["exclude", false, ["(finale|sum)\\.py"]],
  ["impart", false, ["flow/(finale|loop)", "exams/finale"]],
  ["include", false, [["flow", "not contains", "import/personal/finale"]]],
])("%s (all: %s) %j is published without its secret", (operation, all, data) => {
  const programs = [
    program("sum.py", { "flow/loop": "1-2" }),
    program("hi.py", { "flow/if": "1" }),
  ];
  const quiet = { watchdog: unwatched, warn: () => {} };
  const pipeline = [{ operation, all, data }];
  const published = publicPipeline(pipeline, { ...indexPrograms(programs), ...quiet });
  expect(JSON.stringify(published)).not.toContain("finale");
  expect(run(programs, published).costs).toEqual(run(programs, pipeline).costs);
});
