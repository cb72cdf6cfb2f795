import { expect, test } from "vitest";
import { workspace } from "../cli/run.ts";

test("the printed taxonomy, saved as UTF-16, tags like the built-in one", () => {
  const { run, write } = workspace({ "a.py": "import math\nfor x in input():\n    math.cos(x)\n" });
  write("mine.tsv", Buffer.from(`\ufeff${run("taxonomy").stdout}`, "utf16le"));
  const { stdout } = run("tag", "-t", "mine.tsv", "a.py");
  expect(stdout).toContain("import/standard/math/cos");
  expect(stdout).toBe(run("tag", "a.py").stdout);
});

test("a program used as a module is neither a standard nor a third-party one", () => {
  const { run, read } = workspace({
    "course/shapes.py": "SIDES = 4\ndef square(): pass\n",
    "course/random.py": "def roll(): return 4\n",
    "course/main.py": "import shapes, random as r\nshapes.square(shapes.SIDES)\nr.roll()\n",
  });
  run("collect", "course");
  const { taxa } = JSON.parse(read("course_db.json")).programs["main.py"];
  expect(Object.keys(taxa).filter((taxon) => /^(import|call)\//.test(taxon))).toEqual([
    "call/subroutine",
    "import/alias",
    "import/personal",
  ]);
});
