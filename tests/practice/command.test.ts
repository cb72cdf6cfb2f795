import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { workspace } from "../cli/run.ts";

const DEMO = fileURLToPath(new URL("../../content", import.meta.url));

const prints = (sample: string, code: string, statement = "") =>
  `"""Title\n\n${statement}\n\n\`\`\`text\n${sample}\n\`\`\`\n"""\n${code}\n`;

test("the demo passes, each mishap costs one program, and none sees another's state", () => {
  const space = workspace({ "outside.txt": "outside" });
  cpSync(DEMO, space.path("course"), { recursive: true });
  const outside = JSON.stringify(space.path("outside.txt"));
  const programs = {
    "a_meddles.py": [
      "passed",
      prints("ok", 'import math\nmath.pi = 3\nopen("/left", "w")\nprint("ok")'),
    ],
    "b_is_fresh.py": [
      "passed",
      prints("3.14 False", 'import math, os\nprint(round(math.pi, 2), os.path.exists("/left"))'),
    ],
    "c_wrong.py": [
      "failed",
      prints("Pots? 2\nSeeds: 7", 'print("Seeds:", 3 * int(input("Pots? ")))'),
    ],
    "d_endless.py": ["failed", prints("done", "while True:\n    pass")],
    "e_reads_data.py": [
      "passed",
      prints("oak", 'print(open("trees.txt").read())', "[Data](trees.txt)"),
    ],
    "f_reads_outside.py": ["failed", prints("outside", `print(open(${outside}).read())`)],
    "g_environment.py": [
      "passed",
      prints("None", 'import os\nos.system("clear")\nprint(os.environ.get("NO_COLOR"))'),
    ],
    "h_draws.py": ["unsupported", prints("done", "import turtle")],
    "i_bare.py": ["unchecked", "print(1)\n"],
  };
  for (const [path, [, code]] of Object.entries(programs)) space.write(`course/zoo/${path}`, code);
  space.write("course/zoo/trees.txt", "oak");

  const { status, stdout } = space.spawn(
    "",
    "test",
    "course",
    "--json",
    "--timeout",
    "5",
    "--jobs",
    "1",
  );
  const found: { program: string; status: string; details?: string }[] =
    JSON.parse(stdout).programs;
  const demo = found.filter(({ program }) => !program.startsWith("zoo/"));
  expect(demo.length).toBeGreaterThan(80);
  expect(demo.filter((it) => it.status !== "passed")).toEqual([]);
  expect(found.filter((it) => !demo.includes(it))).toMatchObject(
    Object.entries(programs).map(([program, [status]]) => ({ program: `zoo/${program}`, status })),
  );
  expect(found.at(-7)!.details).toBe("typed:    2\nexpected: Seeds: 7\ngot:      Seeds: 6");
  expect(status).toBe(1);
});

test("a folder with nothing to run succeeds", () => {
  const { status, stdout } = workspace({ "course/a.py": "import numpy\n" }).spawn(
    "",
    "test",
    "course",
  );
  expect(stdout).toBe(
    "a.py: unsupported\n  It needs numpy.\n\n0 passed, 0 failed, 0 unchecked, 1 unsupported.\n",
  );
  expect(status).toBe(0);
});
