import { expect, test } from "vitest";
import { builtInDescription } from "../../src/taxonomy/built-in-description.ts";
import { ENTRIES } from "../../src/taxonomy/default/descriptions.generated.ts";
import * as tables from "../../src/taxonomy/default/weights.generated.ts";
import { createGrader } from "../../src/taxonomy/grader.ts";
import { conceptsOf } from "../../src/taxonomy/weights.ts";

const grade = createGrader();

test("the tables name only taxa that exist, and give a level to all that has a weight", () => {
  const listed = Object.values(tables).flatMap((table) => [...table.keys()]);
  expect(listed.filter((taxon) => !builtInDescription(taxon))).toEqual([]);
  const weighty = [...ENTRIES.keys(), ...tables.OBSERVED.keys(), ...tables.BACKGROUND].filter(
    (taxon) => !ENTRIES.has(taxon) || grade(taxon).weight !== "description",
  );
  expect(weighty.filter((taxon) => grade(taxon).position === undefined)).toEqual([]);
});

test.each([
  ["flow/loop/while", ["flow/loop/while"]],
  ["subscript/slice/step/backwards", ["subscript/slice"]],
  ["flow/conditional/guard", ["flow/conditional"]],
  ["def/subroutine/parameter/default/List", ["def/subroutine/parameter/default"]],
  ["flow/exception/raise/ValueError", ["flow/exception/raise", "flow/exception/raise/ValueError"]],
  ["import/third_party/numpy", ["import", "import/third_party/numpy"]],
  ["var/scope/shadowing", []],
  ["style/unpythonic/swap", []],
  ["meta/topic/game", []],
  ["robot/move", ["robot/move"]],
])("%s takes %j", (taxon, concepts) => {
  expect(conceptsOf(taxon, grade)).toEqual(concepts);
});

test("a teacher's entry goes down the tree, up to a nearer one, and revives no description", () => {
  const own = createGrader(
    new Map([
      ["import/standard", { weight: "construct", level: "easy" }],
      ["import/standard/re", { level: "expert" }],
      ["flow/conditional", { weight: "name" }],
      ["flow/loop/for/indexes", { weight: "construct" }],
      ["def/class", { weight: "description" }],
    ] as const),
  );
  expect(own("import/standard/os")).toEqual({ weight: "construct", position: 2.5 });
  expect(own("import/standard/re/sub")).toEqual({ weight: "construct", position: 5.5 });
  expect(own("flow/conditional")).toEqual({ ...grade("flow/conditional"), weight: "name" });
  expect(own("flow/conditional/guard").weight).toBe("description");
  expect(own("flow/loop/for/indexes").weight).toBe("construct");
  expect(own("def/class/inheritance").weight).toBe("description");
});
