import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { workspace } from "../cli/run.ts";
import { herbariumTest } from "./exercise.ts";

const DEMO = fileURLToPath(new URL("../../content", import.meta.url));

const prints = (sample: string, code: string, statement = "") =>
  `"""Title\n\n${statement}\n\n\`\`\`text\n${sample}\n\`\`\`\n"""\n${code}\n`;

test("the demo passes, each mishap costs one program, and none sees another's state", async () => {
  vi.stubEnv("TEACHER", "Ada");
  onTestFinished(() => void vi.unstubAllEnvs());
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
      prints("None", 'import os\nos.system("clear")\nprint(os.environ.get("TEACHER"))'),
    ],
    "h_draws.py": ["unsupported", prints("done", "import turtle")],
    "i_bare.py": ["unchecked", "print(1)\n"],
    "j_unlinked.py": ["unsupported", prints("oak", 'print(open("trees.txt").read())')],
    "k_shows_a_file.py": ["unchecked", prints("oak", 'print("elm")', "The file holds:")],
    "l_silent.py": ["failed", prints("oak", 'def main():\n    print("oak")')],
  };
  for (const [path, [, code]] of Object.entries(programs)) space.write(`course/zoo/${path}`, code);
  space.write("course/zoo/trees.txt", "oak");

  const { status, stdout } = await herbariumTest(space.path("course"), "--json", "--timeout", "4");
  const found: { program: string; status: string; details?: string }[] =
    JSON.parse(stdout).programs;
  const demo = found.filter(({ program }) => !program.startsWith("zoo/"));
  expect(demo.length).toBeGreaterThan(80);
  expect(demo.filter((it) => it.status !== "passed")).toEqual([]);
  expect(found.filter((it) => !demo.includes(it))).toMatchObject(
    Object.entries(programs).map(([program, [status]]) => ({ program: `zoo/${program}`, status })),
  );
  const detailsOf = (letter: string) =>
    found.find((it) => it.program.startsWith(`zoo/${letter}`))?.details;
  expect(detailsOf("c")).toBe("typed:    2\nexpected: Seeds: 7\ngot:      Seeds: 6");
  expect(detailsOf("j")).toContain("It opens zoo/trees.txt.");
  expect(detailsOf("k")).toMatch(/not taken for a sample.*oak.*elm/s);
  expect(status).toBe(1);
});

test("a folder with nothing to run succeeds", async () => {
  const { status, stdout } = await herbariumTest(workspace({ "a.py": "import numpy\n" }).root);
  expect(stdout).toBe(
    "a.py: unsupported\n  It needs numpy.\n\n0 passed, 0 failed, 0 unchecked, 1 unsupported.",
  );
  expect(status).toBe(0);
});

test("answers get the verdict of the page, from what is published alone", async () => {
  const solution = 'print("Cold" if int(input()) < 5 else "A mild day")';
  const statement = '"""Frost\n\nAsk for a temperature. Below 5, print `Cold`.\n"""\n';
  const space = workspace({
    "course/frost.py": `${statement}# herbarium: forbids:flow/loop\n${solution}\n`,
    "course/exam.py": `${statement}# herbarium: meta/publish/statement\n${solution} # Exam\n`,
    "right.py": solution.replace("A mild day", "Fine"),
    "slip.py": solution.replace("<", "<="),
    "loops.py": `for _ in [1]:\n    ${solution}`,
  });
  const files = ["right.py", "slip.py", "loops.py"].map((it) => space.path(it));
  const check = (exercise: string, ...more: string[]) =>
    herbariumTest(
      space.path("course"),
      "--exercise",
      exercise,
      ...files.flatMap((it) => ["--answer", it]),
      ...more,
    );

  const { status, stdout } = await check("frost.py", "--json");
  expect(JSON.parse(stdout).answers).toMatchObject([
    { file: files[0], status: "passed" },
    { file: files[1], status: "failed", details: expect.stringMatching(/^typed: +5\n/) },
    { file: files[2], status: "failed", details: expect.stringContaining("must not use") },
  ]);
  expect(status).toBe(1);
  expect((await check("exam.py")).stdout.match(/: unchecked/g)).toHaveLength(3);
  expect((await herbariumTest(space.path("course"))).stdout).toMatch(
    /exam.py.*No check.*frost.py.*does not show "A mild day".*in 2 exercises/s,
  );
});
