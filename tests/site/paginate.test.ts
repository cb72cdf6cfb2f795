import { expect, test } from "vitest";
import { nearbyPages, paginate } from "../../integrations/herbarium/site/paginate.ts";

test("every item is on one page, and an empty list has a page", () => {
  expect(paginate([1, 2, 3, 4], 2).map(({ items }) => items)).toEqual([
    [1, 2],
    [3, 4],
  ]);
  expect(paginate([], 2)).toEqual([{ items: [], number: 1, count: 1 }]);
});

test.each([
  [1, 2, "1 2"],
  [1, 20, "1 2 … 20"],
  [4, 20, "1 2 3 4 5 … 20"],
  [10, 20, "1 … 9 10 11 … 20"],
])("page %i of %i links to %s", (number, count, links) => {
  expect(
    nearbyPages(number, count)
      .map((page) => page ?? "…")
      .join(" "),
  ).toBe(links);
});
