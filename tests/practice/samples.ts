import { describe, expect, test } from "vitest";
import { notebook } from "../catalogue/folder.ts";
import { exercise, fence, HELD_BACK, script } from "./exercise.ts";

describe.each([
  ["published", ""],
  ["held back", HELD_BACK],
])("a session whose solution is %s", (_, hint) => {
  const sample = fence("Width? 3\nHeight of the bed: 4\nArea: 12");
  const solution =
    'w = int(input("Width? "))\nh = int(input("Height of the bed: "))\nprint("Area:", w * h)';
  const bed = () => exercise({ "bed.py": script(sample, hint + solution) });

  test("takes any wording of the prompts, and trailing spaces", async () => {
    const { accepts } = await bed();
    await accepts(solution);
    await accepts('print("Area:", int(input("How wide")) * int(input("> ")), " ")\nprint()');
    await accepts('print("Area:", int(input()) * int(input("Height")))');
    await accepts('print("Area:", int(input()) * int(input()))');
    await accepts(
      'print("Width")\nw = int(input())\nprint("Height")\nprint("Area:", w * int(input()))',
    );
  });

  test("shows what was typed, expected and printed", async () => {
    const { failure } = await bed();
    expect(await failure(solution.replace("*", "+"))).toMatchObject({
      given: "3\n4",
      expected: { output: "Width? 3\nHeight of the bed: 4\nArea: 12", differsAt: 2 },
      got: { output: "Width? 3\nHeight of the bed: 4\nArea: 7", differsAt: 2 },
    });
    for (const wrong of ["", 'print("Area: 12")', "input()\ninput()\ninput()"]) {
      expect(await failure(wrong), wrong).toBeDefined();
    }
  });

  test("names the usual reasons for a difference", async () => {
    const { failure } = await bed();
    const answers = {
      // Only the solution tells that a line of the sample is a question.
      ...(hint === "" && { asksNothing: 'print("Area: 12")' }),
      nearMiss: solution.replace("Area:", "area :"),
      endsEarly: solution.replace(/print.*/, ""),
      goesOn: `${solution}\nprint("Bye")`,
    };
    for (const [advice, code] of Object.entries(answers)) {
      expect(await failure(code)).toMatchObject({ advice });
    }
  });

  test("tells an error with the lines of the answer alone", async () => {
    const { failure } = await bed();
    const { error } = (await failure("def f(n):\n    return n / 0\n\nf(1)"))!;
    expect(error).toMatchObject({
      type: "ZeroDivisionError",
      message: "division by zero",
      lines: [4, 2],
    });
    expect((await failure("while True:\n    print(1)"))?.error?.type).toBe("Flood");
    expect((await failure("x = 1\nif x\n"))?.error).toMatchObject({
      type: "SyntaxError",
      lines: [2],
    });
  });

  test("a block that shows a file is no sample", async () => {
    const statement = `${fence("oak;12\nash;7")}\n${sample}`;
    await (await exercise({ "bed.py": script(statement, hint + solution) })).accepts(solution);
  });
});

const TRIPLE = 'print("Seeds:", 3 * int(input("Pots? ")))';

test.each([
  ["an unnamed block", fence("Pots? 2\nSeeds: 6", "")],
  ["lines under a label", "Example:\n    Pots? 2\n    Seeds: 6\n\nGood luck."],
  ["a quote with bold answers", "A run:\n\n> Pots? **2**\n> Seeds: 6"],
  [
    "a copy of a terminal",
    fence("me@box:~$ ls\na.py\nme@box:~$ python3 a.py\nPots? 2\nSeeds: 6\nme@box:~$", "bash"),
  ],
  ["a pipe", fence("$ echo 2 | ./a.py\nPots? Seeds: 6", "console")],
  ["two runs in a block", fence("Pots? 0\nSeeds: 0\n\nPots? 2\nSeeds: 6")],
  [
    "one of two that speak of input",
    `With no input:\n${fence("Pots? 0\nSeeds: 0")}\nElse:\n${fence("Pots? 2\nSeeds: 6")}`,
  ],
  ["a table", "| Entrada | Saída |\n|---|---|\n| `2` | `Seeds: 6` |"],
  ["a labelled block", fence("Input: 0\nOutput: Seeds: 0\n\nInput:\n2\nOutput:\nSeeds: 6")],
])("a sample may be %s", async (_, statement) => {
  await (await exercise({ "a.md": `# A\n\n${statement}`, "a.py": TRIPLE })).tellsApart("3", "4");
});

test.each([
  [
    "answers on their own line",
    fence("Your name?\nAda\nHello Ada"),
    'print("Your name?")\nprint("Hello", input())',
    "Hello",
  ],
  [
    "an input and an output",
    `Input:\n${fence("2\n3", "")}Output:\n${fence("6", "")}`,
    "import sys\nprint(1 + sum(map(int, sys.stdin.buffer)))",
    "1",
  ],
  [
    "arguments",
    fence("$ python greet.py 'Ada L'\nHello Ada L", "console"),
    'import sys\nprint("Hello", sys.argv[1])',
    "Hello",
  ],
  ["an ellipsis", fence("1\n2\n...\n50"), "for n in range(50):\n    print(n + 1)", "50"],
  [
    "numbers in prompts",
    fence("Is it 50? no\nIs it 25? yes"),
    'n = 50\nwhile input(f"Is it {n}? ") != "yes":\n    n //= 2',
    "2",
  ],
  [
    "an end of input",
    fence("> 4\n> ^D\n5"),
    'n = int(input("> "))\ntry: input("> ")\nexcept EOFError: print(f"\\n{n + 1}")',
    "1",
  ],
  [
    "a traceback",
    fence("Traceback (most recent call last):\n  File ...\nKeyError: 1"),
    "{3: 0}.pop(2)",
    "2",
  ],
  ["a last word", fence("No pot"), 'import sys\nsys.exit("No pot")', "pot"],
  [
    "a set, without colours or asides",
    fence("{'b', 'c', 'a'}"),
    'import sys\nprint("Go", file=sys.stderr)\nprint(f"\\033[1m{set("abc")}")\ninput("Press Enter")',
    "abc",
  ],
  [
    "the code that prints it",
    `${fence("print(half(8))", "python")}\ngives\n${fence("4")}`,
    "def half(n):\n    return n // 2",
    "2",
  ],
])("a sample may have %s", async (_, statement, solution, right) => {
  await (await exercise({ "a.py": script(statement, solution) })).tellsApart(right, "3");
});

test("a lesson may show the output of one of its blocks", async () => {
  const lesson = `# A\n${fence("print(1)", "python")}${fence('print("Pots:", 2 * 4)', "python")}Output:\n${fence("Pots: 8", "")}`;
  await (await exercise({ "a.md": lesson })).tellsApart("2", "3");
});

test("an answer that copies the results of the sample fails on other answers", async () => {
  const { failure } = await exercise({ "a.py": script(fence("Pots? 2\nSeeds: 6"), TRIPLE) });
  expect(await failure('input()\nprint("Seeds: 6")')).toMatchObject({
    given: expect.stringMatching(/^[13]$/),
    advice: "copied",
  });
});

test("saved outputs count, values included, after the code of the earlier sections", async () => {
  const stream = (text: string) => ({ outputs: [{ output_type: "stream", name: "stdout", text }] });
  const { checks, accepts, failure } = await exercise({
    "a.ipynb": notebook(
      ["markdown", "# Rain"],
      ["code", "import nowhere\nrain = [2, 5]"],
      ["markdown", "## Exercise 1"],
      ["code", "print(sum(rain))", stream("7\n")],
      [
        "code",
        "max(rain)",
        { outputs: [{ output_type: "execute_result", data: { "text/plain": "5" } }] },
      ],
      [
        "code",
        "print(min(rain) * 99)",
        { ...stream("198\n"), metadata: { tags: ["remove-output"] } },
      ],
    ),
  });
  expect(JSON.stringify(checks)).not.toContain("198");
  await accepts("print(rain[0] + rain[1])\nrain[1]");
  await accepts("print(7)\nprint(5)");
  expect(await failure("print(7)\nrain[0]")).toBeDefined();
});

test("a notebook goes on past its magics and errors, and writes values in its own way", async () => {
  const saved = (text: string) => ({ outputs: [{ output_type: "stream", name: "stdout", text }] });
  const book = notebook(
    ["markdown", "# Rain"],
    ["code", "rain = [2, 5]"],
    ["markdown", "## Exercise 1"],
    ["code", 'print(rain[0], end=" ")', saved("2 ")],
    ["code", "display(rain)\ntype(rain)", saved("[2,\n 5]\nlist")],
    ["code", "%time total = sum(rain)", saved("Wall time: 1 ms\n")],
    ["code", "rain[9]", { metadata: { tags: ["raises-exception"] } }],
    ["code", "print(total + 1)", saved("8\n")],
  );
  const onOneLine = JSON.stringify(JSON.parse(book));
  await (await exercise({ "a.ipynb": onOneLine })).tellsApart("+ 1", "+ 2");
});
