import { expect, test } from "vitest";
import { readTree } from "../../browser/support/project.ts";
import { workspace } from "../run.ts";

const SECRET = "print(sum(depth * 3 for depth in hush_soundings))";

test("a course is built as it stands, and a leak then stops the build and leaves the site whole", () => {
  const { run, read, write, path } = workspace({
    "herbarium.yaml":
      "content: c\nsite: https://school.example\ndataFiles: true\npublish: { never: [exams] }\n",
    "c/tides/README.md":
      "# Tides\n\nRead [the table](tides.csv), [the key](../exams/key.csv) and [a page](a.html).\n\n" +
      // It is no leak if the author gives a line of the hidden solution, in whatever markup.
      "Start with <code>is_low_water = depth &lt; threshold</code>.",
    "c/tides/app.py": "table = open('tides.csv')\n",
    "c/tides/solution.hide.py":
      "is_low_water = depth < threshold\nfor hush_row in open('tides.csv'): raise NotImplementedError\n",
    "c/tides/tides.csv": "6:10,4.2\n",
    "c/tides/unlinked.csv": "hush\n",
    "c/tides/a.html": "hush\n",
    "c/exams/key.csv": "hush\n",
    // The site's own example of raising this error is no leak.
    "c/exams/final.py": `${SECRET}\nraise NotImplementedError\n`,
  });
  const { status, stdout } = run("build");
  expect(status).toBe(0);
  expect(stdout).toContain(
    "Found 2 exercises: 1 script, 1 folder.\nNot read: .csv (3), .html (1).\nHeld back 1 exercise, and the solution of 1 exercise.",
  );

  const site = readTree(path("dist"));
  const holding = (text: string) =>
    [...site]
      .filter(([name, it]) => !name.startsWith("_astro") && it.includes(text))
      .map(([name]) => name);
  expect(holding("hush")).toEqual([]);
  const [table] = holding("6:10,4.2");
  expect(table).toMatch(/^files\/\w+\/tides\.csv$/);

  // The starter's address leads to the exercise, whose page shows it and links to the data.
  const [, target] = /url=\/([^"]+)"/.exec(read("dist/programs/tides/app/index.html"))!;
  expect(read(`dist/${target}index.html`)).toContain(`href="/${table}"`);
  expect(read("dist/sources/tides/app.py")).toBe("table = open('tides.csv')\n");
  expect(read("dist/sitemap.xml")).toContain(target);
  expect(read("dist/sitemap.xml")).not.toContain("tides/app");

  write("c/revision.py", `x = 1\n`);
  write("c/revision.md", `# Revision\n\nThe exam ends with \`${SECRET}\`.`);
  const stopped = run("build");
  expect(stopped.status).toBe(1);
  expect(stopped.stderr).toContain("exams/final.py:1 stands in programs/revision/index.html");
  expect(readTree(path("dist"))).toEqual(site);
});
