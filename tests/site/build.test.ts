import { expect, onTestFinished, test } from "vitest";
import {
  createProject,
  readTree,
  runBuild,
  type ProjectOptions,
} from "../browser/support/project.ts";

async function build(options: ProjectOptions) {
  const project = createProject(options);
  onTestFinished(project.remove);
  return { ...(await runBuild(project.root)), dist: project.dist };
}

test.each<[string, ProjectOptions, RegExp]>([
  [
    "a misspelt option",
    { options: { stirct: true } },
    /unknown option "stirct"\s+Did you mean "strict"/,
  ],
  ["a missing folder", { options: { content: "nowhere" } }, /nowhere/],
  [
    "a missing layout",
    { options: { components: { Layout: "./src/No.astro" } } },
    /"components.Layout" names/,
  ],
  [
    "an exam in the public folder",
    {
      files: { "public/py/a.py": "x = 1\n" },
      options: { content: "public/py", publish: { statement: ["a.py"] } },
    },
    /a\.py: this program is held back, but lies in the public folder/,
  ],
  [
    "an invalid program in strict mode",
    { content: { "a.py": "x = 1\nprint 'x'\n" }, options: { strict: true } },
    /a\.py:2: [^]*in strict mode/,
  ],
  [
    "a missing image in strict mode",
    { content: { "a.py": '"""A\n\n![](no.png)"""\nx = 1\n' }, options: { strict: true } },
    /a\.py: the statement shows "no\.png"[^]*in strict mode/,
  ],
])("%s stops the build with a plain message", async (_, options, message) => {
  const { ok, log } = await build(options);
  expect(ok).toBe(false);
  expect(log).toMatch(message);
  expect(log).not.toMatch(/^\s+at /m);
});

test("an empty folder gives a site that says so", async () => {
  const { ok, dist } = await build({});
  expect(ok).toBe(true);
  expect(readTree(dist).get("index.html")).toContain("No program is published yet.");
});

test("a teacher's features and taxonomy decide the pages", async () => {
  const feature = [
    "#### Feature `call_in_loop`",
    "##### Specification",
    "```sql\nSELECT 'call_in_loop', '', c.span, c.path FROM t_for f JOIN t_free_call c ON c.path GLOB f.path || '?*'\n```",
  ];
  const { ok, log, dist } = await build({
    content: { "a.py": "for i in 'ab':\n    print(i)\n", "b.py": "print(1)\n" },
    files: { "own.md": feature.join("\n\n"), "own.tsv": "Taxa\tLabels\nmine/busy\tcall_in_loop\n" },
    options: { features: ["own.md"], taxonomy: "own.tsv" },
  });
  expect(ok, log).toBe(true);
  // A site without the option `practice` has none of its files, scripts, styles or words.
  const ofPractice = /pyodide|data\/practice|hb-practice|hb-workbench|Write your answer/;
  expect(
    [...readTree(dist)].filter((file) => ofPractice.test(file.join())).map(([path]) => path),
  ).toEqual([]);
  const taxa = [...readTree(dist).keys()].filter((path) => path.startsWith("taxa/")).sort();
  expect(taxa, log).toEqual(["taxa/mine/busy/index.html", "taxa/mine/index.html"]);
});
