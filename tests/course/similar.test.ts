import { expect, test } from "vitest";
import { createSimilarity } from "../../src/course/similar.ts";
import { indexOf, names, paths, tagged } from "./collection.ts";

function similarTo(programs, path, count = 3) {
  const index = indexOf(programs);
  return createSimilarity(index)(
    index.programs.find((it) => it.path === path),
    count,
  );
}

test("one rare concept in common weighs more than two common ones", () => {
  const crowd = Array.from({ length: 9 }, (_, rank) => tagged(`${rank}.py`, `x y own/${rank}`));
  const programs = [
    tagged("a.py", "rare x y"),
    tagged("rare.py", "rare x"),
    tagged("common.py", "x y"),
    ...crowd,
  ];
  const [best] = similarTo(programs, "a.py");
  expect(best.program.path).toBe("rare.py");
  expect(names(best.shared)).toEqual(["rare", "x"]);
});

test("facts about programs make no likeness, and an invalid program has none", () => {
  const programs = [
    tagged("a.py", "x meta/topic/game"),
    tagged("b.py", "y meta/topic/game"),
    tagged("c.py", "x meta/ast/SyntaxError"),
  ];
  expect(similarTo(programs, "a.py")).toEqual([]);
  expect(similarTo(programs, "c.py")).toEqual([]);
});

test("a twin is found among thousands that have all its concepts", () => {
  const crowd = Array.from({ length: 6000 }, (_, rank) =>
    tagged(`${rank}.py`, `x y z/${rank % 9}`),
  );
  const programs = [...crowd, tagged("a.py", "x y"), tagged("twin.py", "x y")];
  const alike = similarTo(programs, "a.py", 1);
  expect(paths(alike)).toEqual(["twin.py"]);
  expect(alike[0].score).toBeCloseTo(1);
});

test("one search leaves no trace on the next", () => {
  const index = indexOf(["a b", "a b c", "b c", "c d"].map((it, rank) => tagged(`${rank}.py`, it)));
  const shared = createSimilarity(index);
  for (const program of index.programs) {
    expect(shared(program, 3)).toEqual(createSimilarity(index)(program, 3));
  }
});
