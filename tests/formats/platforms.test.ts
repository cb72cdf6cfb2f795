import { describe, expect, test } from "vitest";
import { tagFiles } from "../catalogue/folder.ts";
import { lines, outline, shown } from "./read.ts";

const LOOP = "for gull in range(3):\n    print(gull)\n";

describe("Dodona", () => {
  const files = {
    "dirconfig.json": '{"programming_language": "python"}',
    "e1/config.json": '{"description": {"names": {"en": "Gulls", "nl": "Meeuwen"}}}',
    "e1/description/description.en.md": "Count them.",
    "e1/description/description.nl.html": "<p>Tel ze.</p>",
    "e1/description/boilerplate/boilerplate": "gulls = 3\n",
    "e1/solution/solution.en.py": LOOP,
    "e1/solution/solution.nl.py": LOOP.replaceAll("gull", "meeuw"),
    "e1/preparation/generator.py": "print(1)\n",
    "e1/readme.md": "For teachers.",
    "intro/config.json": '{"type": "content", "description": {"names": {"en": "Welcome"}}}',
    "intro/description/description.en.md": "```python\nprint(1)\n```",
    "java/dirconfig.json": '{"programming_language": "java"}',
    "java/e2/config.json": '{"description": {"names": {"en": "Beans"}}}',
    "java/e2/description/description.en.md": "Write a class.",
  };

  test.each([
    ["fr", "e1/solution/solution.en.py", "Gulls", "Count them."],
    ["nl", "e1/solution/solution.nl.py", "Meeuwen", "Tel ze."],
  ])("lists its exercises in Python, for the locale %s", async (locale, path, title, statement) => {
    const { paths, programs, warnings } = await tagFiles(files, { locale });
    expect([paths, warnings]).toEqual([[path], []]);
    expect(programs[path]).toMatchObject({ title, statement, starter: "gulls = 3\n" });
  });

  test("makes one exercise of a description that has no solution", async () => {
    const { paths, programs } = await tagFiles({
      "e/config.json": files["e1/config.json"],
      "e/description/description.en.html":
        "<pre class=python>x = 1</pre><h2>Task 1</h2>Add.<h2>Task 2</h2>Print.",
      "e/description/boilerplate/boilerplate.en": "x = 2\n",
    });
    expect(paths.map((it) => programs[it])).toMatchObject([
      { title: "Gulls", code: "", starter: "x = 2\n" },
    ]);
  });

  test("names a damaged manifest, and keeps its exercise", async () => {
    const { paths, warnings } = await tagFiles({ ...files, "e1/config.json": "{" });
    expect(paths).toEqual(["e1/solution/solution.en.py"]);
    expect(warnings).toEqual([expect.stringMatching(/^e1.config.json.* not valid JSON/)]);
  });
});

describe("JetBrains Academy", () => {
  const task = (offset: number): Record<string, string> => ({
    "Gulls/task.md": "Count them.",
    "Gulls/gulls.py": LOOP,
    "Gulls/tests/test_task.py": "import unittest\n",
    "Gulls/task-info.yaml": lines(
      ...["type: edu", "custom_name: Three gulls", "files:", "- name: gulls.py", "  placeholders:"],
      ...[
        `  - offset: ${offset}`,
        "    length: 8",
        '    placeholder_text: "# How\\',
        '  \\ many?"',
      ],
      ...["- name: tests/test_task.py", "  visible: false"],
    ),
    "About/task.md": "Welcome.",
    "About/main.py": "print(1)\n",
    "About/task-info.yaml": "type: theory\nfiles:\n- name: main.py\n",
  });

  test("makes the starter from the placeholders", async () => {
    const { paths, programs } = await tagFiles(task(12));
    expect(paths).toEqual(["Gulls/gulls.py"]);
    expect(programs["Gulls/gulls.py"]).toMatchObject({
      title: "Three gulls",
      starter: "for gull in # How many?:\n    print(gull)\n",
      files: [{ role: "statement" }, { role: "test", hidden: "always" }],
    });
  });

  test("warns of a placeholder that lies outside its file", async () => {
    const { warnings } = await tagFiles(task(900));
    expect(warnings).toEqual([expect.stringContaining("a placeholder of gulls.py lies outside")]);
  });
});

describe("PrairieLearn", () => {
  test("takes its concepts from the answer, and lists no grader", async () => {
    const editor = '<pl-file-editor file-name="a.py" source-file-name="tests/start.py" />';
    const { paths, programs } = await tagFiles({
      "q/info.json": '{"title": "Gulls"}',
      "q/question.html": `<pl-question-panel>Count them.${editor}</pl-question-panel>`,
      "q/server.py": "def generate(data):\n    data['key'] = 3\n",
      "q/tests/ans.py": LOOP,
      "q/tests/start.py": "gulls = 3\n",
      "q/tests/test.py": "from pl_unit_test import PLTestCase\n",
      "drawn/info.json": "{}",
      "drawn/question.html": "<pl-question-panel>What is {{params.sum}}?</pl-question-panel>",
      "drawn/server.py": "def generate(data):\n    pass\n",
    });
    expect(paths).toEqual(["q/tests/ans.py"]);
    expect(programs["q/tests/ans.py"]).toMatchObject({
      ...{ title: "Gulls", statement: "Count them.", starter: "gulls = 3\n" },
      files: [{ path: "q/question.html" }],
    });
  });

  test.each([
    ["<pl-answer-panel>Three.</pl-answer-panel><pl-submission-panel>No.</pl-submission-panel>", ""],
    ['<pl-hide-in-panel question="true">Three.</pl-hide-in-panel>', ""],
    ["<markdown>*a* <pl-answer-panel>Three.</pl-answer-panel></markdown>", "a"],
    ["<pl-answer-panel><markdown>Three.</markdown></pl-answer-panel>", ""],
    ['<pl-integer-input label="n =" correct-answer="3" />', "n = ……"],
    ["<pl-card>{{#feedback}}Three.{{/feedback}}{{params.n}}{{correct_answers.n}}</pl-card>", "‹n›"],
    ['<pl-code language="python">a <b</pl-code>', "a <b"],
    ['<pl-checkbox><pl-answer correct="true">z</pl-answer><pl-answer>a</pl-answer>', "a\nz"],
  ])("shows of %s only %j", async (html, text) => {
    expect((await shown("question.html", html)).text).toBe(text);
  });
});

describe("Runestone", () => {
  const question = (label: string): string[] => [
    ...[`.. question:: ${label}`, "", "   .. tabbed:: q", "", "      .. tab:: Question", ""],
    ...["         .. actex:: e", "", "            Count them.", "            ~~~~"],
    ...["            print(0)", "            ====", "            assert SECRET", ""],
  ];

  test("has a starter in its editor, and a solution under Answer", async () => {
    const answer = ["      .. tab:: Answer", "", "         .. activecode:: a", ""];
    const code = LOOP.split("\n").map((line) => `            ${line}`);
    const text = lines(
      "Birds",
      "=====",
      "",
      ...question("q1"),
      ...answer,
      ...code,
      ...question("q2"),
    );
    const files = { "_sources/index.rst": text, "pavement.py": "import paver\n" };
    const { paths, programs } = await tagFiles(files, { formats: ["rst"] });
    expect(paths).toEqual(["_sources/index.rst#q1", "_sources/index.rst#q2"]);
    expect(paths.map((path) => [programs[path].code.trim(), programs[path].starter])).toEqual([
      [LOOP.trim(), "print(0)\n"],
      ["", "print(0)\n"],
    ]);
    expect((await shown("a.rst", text)).text).not.toContain("SECRET");
  });

  test("shows a quiz without its answer", async () => {
    const quiz = lines(".. mchoice:: m1", "", "   Which?", "", "   - One", "", "     + Right.");
    expect(await outline("a.rst", quiz)).toEqual(["3 [callout] Which?", "5 [callout] - One"]);
  });
});
