import { expect, test } from "vitest";
import { parse } from "yaml";
import { readSettingsFile } from "../../../cli/site/settings-file.ts";
import { initialise } from "../../../cli/site/initialise.ts";
import { readTree } from "../../browser/support/project.ts";
import { workspace } from "../run.ts";

const WORKFLOW = ".github/workflows/herbarium.yml";

test("it writes settings that are valid, even with every suggestion taken", () => {
  const { run, read, write, path } = workspace({ "exos/a.py": "" });
  expect(run("init", "--title", "Python: #1")).toMatchObject({ status: 0 });
  expect(readSettingsFile(path("herbarium.yaml"))).toEqual({
    title: "Python: #1",
    content: "exos",
    dataFiles: true,
    practice: true,
    foldSolutions: true,
  });
  expect(parse(read(WORKFLOW)).jobs.deploy.steps.at(-1).uses).toMatch("actions/deploy-pages");

  write("all.yaml", read("herbarium.yaml").replace(/^# (?= *\w+:)/gm, ""));
  expect(readSettingsFile(path("all.yaml"))).toMatchObject({ publish: { never: ["exams"] } });
});

test("it overwrites nothing, and says what is left to do", () => {
  const names = ["herbarium.yaml", WORKFLOW, "package.json", ".gitignore", "astro.config.mjs"];
  const files = Object.fromEntries(names.map((name) => [name, "mine"]));
  const { run, root } = workspace(files);
  const { status, stdout, stderr } = run("init");
  expect(status).toBe(0);
  expect(Object.fromEntries(readTree(root))).toEqual(files);
  expect(stdout).toContain("Kept your herbarium.yaml");
  expect(stderr).toMatch(/npm install \.\/astro-herbarium-[\d.]+\.tgz/);
  expect(stderr).toContain(".gitignore: Git would commit node_modules and dist");
  expect(stderr).toContain("list herbarium() among its integrations");
});

test.each([
  [["README.md", "exos/a.py", "exos/b/c.ipynb"], "exos"],
  [["a.py", "exos/b.py"], "."],
  [["one/a.py", "two/b.py"], "."],
  [["content/a.py", "tools/b.py"], "content"],
  [[], "."],
])("the programs of %j are in %s", (paths, content) => {
  const { root } = workspace(Object.fromEntries(paths.map((path) => [path, ""])));
  expect(initialise(root, { version: "1.0.0" }).content).toBe(content);
});

test("a subfolder of a repository is pointed out", () => {
  const { run, root } = workspace({ ".git/HEAD": "", "exos/a.py": "" });
  expect(run("init", "exos").stderr).toContain(`Run \`herbarium init\` in ${root} instead.`);
});

test.each([["nowhere"], ["--content", "nowhere"], ["--content", ".."]])(
  "a wrong folder writes nothing: %s %s",
  (...words) => {
    const { run, root } = workspace();
    expect(run("init", ...words)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no such"),
    });
    expect(readTree(root).size).toBe(0);
  },
);

test.each([
  ["package-lock.json", /^npm install --allow-git=root\nnpx --no -- herbarium build /],
  ["pnpm-lock.yaml", /^npm install --global pnpm\npnpm install\npnpm exec herbarium build /],
  ["yarn.lock", /\nyarn install\nyarn run herbarium build /],
])("the workflow follows %s", (lock, commands) => {
  const { root, read } = workspace({ [lock]: "" });
  initialise(root, { version: "1.0.0" });
  const { steps } = parse(read(WORKFLOW)).jobs.build;
  expect(steps.flatMap((step: { run?: string }) => step.run ?? []).join("\n")).toMatch(commands);
});

test("settings under another name get no rival", () => {
  const { root, has } = workspace({ "herbarium.yml": "title: Mine\n" });
  const { files } = initialise(root, { version: "1.0.0" });
  expect(files).toContainEqual({ path: "herbarium.yml", isNew: false });
  expect(has("herbarium.yaml")).toBe(false);
});

test.each([
  [{}, { start: "herbarium dev", build: "herbarium build" }],
  [{ scripts: { build: "make" } }, { build: "make", start: "herbarium dev" }],
])("the package.json that npm wrote gets the scripts that it lacks: %j", (own, scripts) => {
  const manifest = { dependencies: { "astro-herbarium": "file:a.tgz" }, ...own };
  const { run, read } = workspace({ "package.json": JSON.stringify(manifest, undefined, "\t") });
  expect(run("init").stdout).toContain('Added the script "start" to package.json');
  expect(read("package.json")).toBe(
    `${JSON.stringify({ ...manifest, scripts }, undefined, "\t")}\n`,
  );
  expect(run("init").stdout).not.toContain("Added");
});
