import fc from "fast-check";
import { expect, test } from "vitest";
import { NameTable } from "../../src/catalogue/database/name-table.ts";

function expectNumbered(names: string[]) {
  const table = new NameTable();
  const found: string[] = [];
  const lines = Buffer.from(names.map((name) => `${name}\n`).join(""));
  table.forEachId(lines, (id) => found.push(table.names[id]));
  expect(found).toEqual(names);
  expect(table.names).toEqual([...new Set(names)]);
}

test("lines get the same id exactly when they are equal", () => {
  fc.assert(fc.property(fc.array(fc.string({ maxLength: 2 }), { size: "large" }), expectNumbered), {
    seed: 1,
  });
});

test("ids survive the growth of the table, and collisions of hashes", () => {
  expectNumbered(Array.from({ length: 300_000 }, (_, i) => ((i % 200_000) * 7919).toString(36)));
});
