import { expect, test } from "vitest";
import {
  decodeExam,
  decodeCost,
  decodeTarget,
  encodeExam,
  encodeTarget,
} from "../../integrations/herbarium/site/links/course-state.ts";
import {
  mergeProgress,
  readProgress,
  writeProgress,
} from "../../integrations/herbarium/ui/progress/format.ts";

test("links of version 1 keep their meaning", () => {
  const state = { after: 3, topics: ["flow/loop", "def"], without: ["a #1&.py"] };
  const link = "#v=1&after=3&test=flow/loop&test=def&not=a+%231%26.py";
  expect(encodeExam(state)).toBe(link);
  expect(decodeExam(link)).toEqual(state);
  expect(decodeExam(link)?.cost).toBeUndefined();
  expect(decodeExam(encodeExam({ ...state, cost: "teaching" }))?.cost).toBe("teaching");
  expect(encodeTarget("été/100%.py")).toBe("#v=1&cost=teaching&to=%C3%A9t%C3%A9/100%25.py");
  expect([encodeTarget("a.py"), "#v=1&to=a.py"].map(decodeCost)).toEqual(["teaching", undefined]);
  expect(decodeTarget("#v=1&to=%C3%A9t%C3%A9/100%25.py")).toBe("été/100%.py");
  expect(decodeExam("#v=2&after=3")).toBeUndefined();
  expect(decodeExam("#v=1&after=-1")?.after).toBeUndefined();
});

test("a progress of version 1 keeps its meaning", () => {
  const progress = { after: 2, done: ["b.py", "a.py"] };
  expect(JSON.parse(writeProgress(progress))).toEqual({ version: 1, ...progress });
  expect(readProgress('{"version":1,"after":2,"done":["b.py",7,"a.py","b.py"]}')).toEqual(progress);
});

test.each(["", "null", "[]", "{", '{"version":2,"done":[]}', '{"version":1,"done":"a.py"}'])(
  "%j is no progress",
  (text) => expect(readProgress(text)).toBeUndefined(),
);

test("drafts travel with a progress, and the later of two stays", () => {
  const at = (savedAt: number) => ({ code: `print(${savedAt})`, savedAt });
  const own = { after: 0, done: [], drafts: { "a.py": at(1), "b.py": at(4) } };
  const drafts = { "a.py": at(2), "b.py": at(3), "c.py": { code: 7 }, "d.py": null };
  const other = readProgress(JSON.stringify({ version: 1, done: [], drafts }))!;
  const merged = readProgress(writeProgress(mergeProgress(own, other)));
  expect(merged?.drafts).toEqual({ "a.py": at(2), "b.py": at(4) });
});
