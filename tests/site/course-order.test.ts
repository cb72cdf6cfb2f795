import { expect, test } from "vitest";
import { inCourseOrder } from "../../integrations/herbarium/site/course-order.ts";

/** Each is `PATH LEVEL [RANK IN THE SYLLABUS]`, in the expected order. */
test.each([
  ["the syllabus prevails", ["z/b.py 5 0", "z/a.py 4 1", "1/a.py 1 2", "0/a.py 1"]],
  [
    "one early exercise does not move its folder",
    ["b/a.py 1 1", "a/a.py 1 0", "a/b.py 1 2", "a/c.py 1 3"],
  ],
  ["2 comes before 10", ["week_2/ex9.py 5", "week_2/ex10.py 1", "week_10/a.py 1"]],
  ["folders without a number go by level", ["conditions/a.py 2", "loops/a.py 3", "classes/a.py 5"]],
  ["numbered folders come first", ["01 intro/a.py 3", "appendix/a.py 1"]],
  ["a lone number is no order", ["caesar.py 1", "base64.py 4"]],
  [
    "versions of one program are no order",
    ["hello.py 1", "cars.py 2", "cars_2.py 2", "cars_3.py 2"],
  ],
  ["what has no level comes last", ["b.py 5", "a.py"]],
])("%s", (_, expected) => {
  const items = expected.toSorted().map((text) => {
    const [, path, position, rank] = /^(.*\.py) ?(\d)? ?(\d)?$/.exec(text)!;
    const [level, place] = [position, rank].map((it) => (it ? Number(it) : undefined));
    return { text, segments: path.split("/"), position: level, rank: place };
  });
  expect(inCourseOrder(items).map(({ text }) => text)).toEqual(expected);
});
