import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { readTree } from "../../browser/support/project.ts";
import { workspace } from "../run.ts";

test("a folder becomes a site, again and again, and a failure leaves that site whole", () => {
  const { run, root, path, read, write } = workspace({
    "a.py": '"""Le premier"""\nprint(1)\n',
    "exams/final.py": "hush = 1\n",
    "homework.py": "hush = 2\n",
    "files/words.txt": "fern",
    "look.css": ".hb { --mine: 1 }",
    "herbarium.yaml": "content: .\nlocale: fr\npublic: files\ncustomCss: [look.css]\n",
  });
  const before = readdirSync(root);
  const flags = ["--unpublished", "exams", "--statement-only", "homework.py", "--no-cache"];
  const build = (...others) => run("build", ...flags, ...others);

  const first = build("--site", "https://ada.example/cours/", "--title", "Mon cours");
  expect(first).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(root)).toEqual([...before, "dist"].sort());
  expect(read("dist/programs/a/index.html")).toMatch(/lang="fr".*Le premier · Mon cours/s);
  expect(read("dist/sitemap.xml")).toContain("https://ada.example/cours/programs/a/");
  expect(read("dist/words.txt")).toBe("fern");
  const site = readTree(path("dist"));
  expect([...site.values()].join()).toContain("--mine");
  expect([...site].filter(([, text]) => text.includes("hush")).map(([name]) => name)).toEqual([]);

  write("pipelines/bad.py", '[\n  {"operation": "inclde", "data": []},\n]\n');
  write("broken.py", "print 1\n");
  const failed = build("--strict");
  expect(failed.status).toBe(1);
  expect(failed.stderr).toMatch(/^broken\.py:1: /m);
  expect(failed.stderr).not.toMatch(/^\s+at |unexpected|unhandled/m);
  expect(readTree(path("dist"))).toEqual(site);

  // The sources that the first site offers for download are no programs of the folder.
  write("pipelines/bad.py", "[]\n");
  expect(build().stdout).toContain("a site of 3 programs");
  expect(readdirSync(path("dist"))).not.toContain("sitemap.xml");
}, 600_000);

test("a faulty style sheet is named, with no stack", () => {
  const { run } = workspace({ "a.py": "", "look.css": '@import "./none.css";' });
  const { status, stderr } = run("build", ".", "--css", "look.css");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^\S+look\.css: .*none\.css.*\n {2}Mend .*\n$/);
});

test.each([
  [[], "no folder of programs was given"],
  [["nowhere"], "nowhere: no such file or folder"],
  [["exos/a.py"], "a.py: this is not a folder"],
  [["exos", "--out", "exos"], "the output would replace"],
  [["exos", "--out", "documents"], "neither empty nor an earlier output"],
  [["exos", "--css", "none.css"], "none.css: no such file or folder"],
  [["exos", "--config", "none.yaml"], "none.yaml: no such file or folder"],
])("build %j is refused", (words, message) => {
  const files = { "exos/a.py": "print(1)\n", "documents/thesis.tex": "mine" };
  const { run, root } = workspace(files);
  expect(run("build", ...words)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(Object.fromEntries(readTree(root))).toEqual(files);
});
