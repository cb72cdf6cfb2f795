/** The package as a teacher gets it: installed outside the checkout, with dependencies from the registry. */
import type { Page } from "@playwright/test";
import { mkdtempSync, readFileSync, realpathSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { expect, test } from "../browser/support/fixtures.ts";
import { servePages } from "../browser/support/pages-server.ts";
import { REPOSITORY } from "../browser/support/project.ts";
import { expectWorkingEngine, expectWorkingLoader } from "./exports.ts";
import { copySources, pack, shellIn } from "./installation.ts";

const NEWEST_ASTRO = createRequire(import.meta.url)("astro/package.json").version;
const NPM_INSTALL = "npm install --prefer-offline --no-audit --no-fund";
const PROGRAMS = {
  "content/hello.py": '"""Hello\n\n```text\nHello\n```\n"""\nprint("Hello")\n',
  "content/countdown.py": '"""Countdown"""\nn = 3\nwhile n:\n    n -= 1\n',
};
const PATIENTLY = { timeout: 120_000 };

let folder: string;
let tarball: string;
let newest: ReturnType<typeof shellIn>;
let oldest: ReturnType<typeof shellIn>;
let fromGit: ReturnType<typeof shellIn> | undefined;

test.describe.configure({ mode: "serial", timeout: 600_000 });

async function install(name: string, packages: string, source = tarball) {
  const shell = shellIn(join(folder, name));
  shell.write({ ...PROGRAMS, "package.json": '{ "allowScripts": { "node": true } }' });
  await shell.run(`${NPM_INSTALL} "$SOURCE" ${packages}`, { SOURCE: source });
  return shell;
}

async function installFromGit() {
  if (fromGit) return fromGit;
  const repository = copySources(join(folder, "repository"));
  const commit = "git -c user.name=test -c user.email=test@example.org commit -qm test";
  await shellIn(repository).run(`git init -q && git add . && ${commit}`);
  return (fromGit = await install("from git", "astro@6.0.6", `git+${pathToFileURL(repository)}`));
}

test.beforeAll(async () => {
  test.setTimeout(900_000);
  folder = realpathSync(mkdtempSync(join(tmpdir(), "herbarium-package-")));
  tarball = await pack(folder);
  [newest, oldest] = await Promise.all([
    install("Cours d'été 2026", `astro@${NEWEST_ASTRO}`),
    // Astro cannot use an installation under such a name, so this one runs from a copy.
    install("C# at 100%", "astro@5.18.0 node@20.19.0"),
  ]);
});

test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** These need the most of the bundler: workers, WebAssembly, and scripts loaded on demand. */
async function expectWorkingSite(page: Page, home: string) {
  await page.goto(`${home}playground/`);
  await expect(page.locator(".hb-concepts")).toContainText("membership test", PATIENTLY);
  await page.goto(`${home}explorer/`);
  await expect(page.locator('[data-program="hello.py"]')).toBeVisible(PATIENTLY);
  await page.keyboard.press("Control+k");
  await page.keyboard.type("cuontdown");
  await page.getByRole("option", { name: "countdown.py" }).click();
  await expect(page.locator(".hb-listing")).toContainText("while n:", PATIENTLY);
}

async function expectWorkingPractice(page: Page, home: string) {
  await page.goto(`${home}programs/hello/`);
  await page.getByRole("button", { name: "Write your answer" }).click();
  await page.getByRole("textbox", { name: "Your answer", exact: true }).fill('print("Hel" + "lo")');
  await page.getByRole("button", { name: "Check", exact: true }).click();
  await expect(page.locator(".hb-replies")).toContainText("Well done!", PATIENTLY);
}

async function expectWorkingBuild(
  page: Page,
  root: string,
  base: string,
  more = [] as (typeof expectWorkingSite)[],
) {
  const { origin, close } = await servePages(join(root, "dist"), base);
  try {
    for (const check of [expectWorkingSite, ...more]) await check(page, origin + base);
  } finally {
    close();
  }
}

async function expectWorkingServer(page: Page, shell: typeof newest) {
  shell.write({ "look.css": "h1 { color: rgb(1, 2, 3) }" });
  const flags = ["--port", "0", "--base", "/course/", "--css", "look.css", "--practice"];
  const server = shell.start("herbarium", "dev", "content", ...flags);
  try {
    await expect.poll(server.log, PATIENTLY).toContain("Ctrl+C");
    // A page that has not yet opened its socket to the server would never hear of the edit.
    let isListening = false;
    page.on("framenavigated", () => (isListening = false));
    page.on("console", (it) => (isListening ||= it.text().includes("[vite] connected")));
    const [home] = /http:\S+/.exec(server.log())!;
    await expectWorkingPractice(page, home);
    await expectWorkingSite(page, home);
    await expect.poll(() => isListening, PATIENTLY).toBe(true);
    shell.write({ "content/countdown.py": '"""Lift-off"""\nwhile n:\n    n -= 1\n' });
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Lift-off", PATIENTLY);
    await expect(page.getByRole("heading", { level: 1 })).toHaveCSS("color", "rgb(1, 2, 3)");
    expect(server.log()).not.toMatch(/error|warn/i);
  } finally {
    await server.stop();
    shell.write(PROGRAMS);
  }
}

test("none of the package's dependencies runs a script when installed", async () => {
  const query = `#astro-herbarium > :not(#astro)`;
  const scripts = ["preinstall", "install", "postinstall"].map((it) => `:attr(scripts, [${it}])`);
  const names = async (selector: string) =>
    JSON.parse(await newest.run(`npm query '${selector}'`)).map(({ name }) => name);
  expect(await names(query)).toContain("web-tree-sitter");
  expect(await names(`:is(${query}, ${query} *):is(${scripts})`)).toEqual([]);
});

test("the workflow of `init` builds a site on the newest Astro", async ({ page }) => {
  expect(await newest.run("herbarium init")).not.toContain("not yet installed");
  const { jobs } = parse(
    readFileSync(join(newest.root, ".github/workflows/herbarium.yml"), "utf8"),
  );
  const { run } = jobs.build.steps.findLast((step) => step.run);
  await newest.run(run, { SITE: "https://ada.github.io", BASE: "/course" });
  await expectWorkingBuild(page, newest.root, "/course/", [expectWorkingPractice]);
});

test("`dev` serves a folder on the newest Astro", ({ page }) => expectWorkingServer(page, newest));

test("an Astro site takes the integration and its exports", async ({ page }) => {
  newest.write({
    "astro.config.mjs": `import { defineConfig } from "astro/config";
import herbarium from "astro-herbarium";
export default defineConfig({ integrations: [herbarium()] });`,
    "src/pages/mine.astro": `---
import Programs from "astro-herbarium/Programs.astro";
import { getPrograms } from "astro-herbarium/catalogue";
---
<h1>{(await getPrograms()).length} programs</h1>
<Programs pipeline={[{ operation: "include", data: ["flow/loop"] }]} />`,
  });
  expect(await newest.run("astro build")).not.toMatch(/warn/i);
  expect(readFileSync(join(newest.root, "dist/mine/index.html"), "utf8")).toMatch(
    /2 programs.*Countdown/s,
  );
  await expectWorkingBuild(page, newest.root, "/");
});

test("the loader and the engine work on the newest Astro", async () => {
  await expectWorkingEngine(newest);
  await expectWorkingLoader(newest);
});

test("the layout that the docs give fits Starlight, whose lessons hold exercises", async ({
  page,
}) => {
  const docs = readFileSync(join(REPOSITORY, "docs/reference/integration.md"), "utf8");
  const shell = await install("starlight", `astro@${NEWEST_ASTRO} @astrojs/starlight@0.43`);
  shell.write({
    "astro.config.mjs": `import starlight from "@astrojs/starlight";
import herbarium from "astro-herbarium";
const catalogue = herbarium({ prefix: "py", components: { Layout: "./src/Layout.astro" } });
export default { integrations: [starlight({ title: "School" }), catalogue] };`,
    "src/Layout.astro": /For Starlight, the layout is:\s+```astro\n(.*?)```/s.exec(docs)![1],
    "src/content.config.ts": `import { docsLoader } from "@astrojs/starlight/loaders";
import { docsSchema } from "@astrojs/starlight/schema";
import { defineCollection } from "astro:content";
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
    "src/content/docs/index.mdx": `---\ntitle: Lesson\n---
import Exercise from "astro-herbarium/Exercise.astro";

<Exercise path="square.py" />`,
    "content/square.py": '"""Square\n\nPrint $n^2$ for the gardener."""\nprint(3**2)\n',
  });
  await shell.run("astro build");
  const { origin, close } = await servePages(join(shell.root, "dist"), "/");
  try {
    await page.goto(origin);
    await expect(page.locator("article msup")).toBeVisible();
    await page.goto(`${origin}/py/programs/square/`);
    await expect(page.getByRole("heading", { name: "Square" })).toHaveCount(1);
    await page.locator("site-search").getByRole("button", { name: "Search" }).click();
    await page.locator("site-search input").fill("gardener");
    const result = page.locator(".pagefind-ui__result:has(a[href$='/programs/square/'])");
    await expect(result).toContainText("gardener");
    await expect(result).not.toContainText("Explorer");
  } finally {
    close();
  }
});

test("a Node too old for the installed Astro is told so", async () => {
  const command = `"$NODE" node_modules/.bin/herbarium build content --out other`;
  const build = newest.run(command, { NODE: join(oldest.root, "node_modules/.bin/node") });
  await expect(build).rejects.toThrow(
    /^Astro [\d.]+ needs Node .*, and this is Node 20\.19\.0\n.*\n$/m,
  );
});

test("`tag`, `collect`, `recommend` and `test` run on Node 20", async () => {
  expect(await oldest.run("node --version")).toBe("v20.19.0\n");
  expect(await oldest.run("herbarium tag content/countdown.py")).toContain("flow/loop/while");
  await oldest.run("herbarium collect content --jobs 2 -o db.json");
  oldest.write({ "pipe.py": '[{"operation": "include", "data": ["flow/loop"]}]' });
  await oldest.run("herbarium recommend db.json -p pipe.py -o report.md");
  const report = readFileSync(join(oldest.root, "report.md"), "utf8");
  expect(report.match(/(?<=### Program `)[^`]+/g)).toEqual(["countdown.py"]);
  expect(JSON.parse(await oldest.run("herbarium test content --json")).programs).toMatchObject([
    { program: "countdown.py", status: "unchecked" },
    { program: "hello.py", status: "passed" },
  ]);
});

test("`build` works on Astro 5 under Node 20", async ({ page }) => {
  await oldest.run("herbarium build content --base /course/ --practice");
  await expectWorkingBuild(page, oldest.root, "/course/", [expectWorkingPractice]);
});

test("`dev` works on Astro 5 under Node 20", ({ page }) => expectWorkingServer(page, oldest));

test("the loader and the engine work on Astro 5 under Node 20", async () => {
  await expectWorkingEngine(oldest);
  // Astro itself needs a plainer path.
  const root = join(folder, "oldest");
  renameSync(oldest.root, root);
  oldest = shellIn(root);
  await expectWorkingLoader(oldest);
});

test("installed from a git URL, `build` and `dev` work on Astro 6", async ({ page }) => {
  const shell = await installFromGit();
  await shell.run("herbarium build content --base /course/");
  await expectWorkingBuild(page, shell.root, "/course/");
  await expectWorkingServer(page, shell);
});

test("the loader and the engine work on Astro 6", async () => {
  const shell = await installFromGit();
  await expectWorkingEngine(shell);
  await expectWorkingLoader(shell);
});

test("under pnpm, the workflow of `init` and `dev` work", async ({ page }) => {
  const shell = shellIn(join(folder, "with pnpm"));
  shell.write(PROGRAMS);
  const tools = join(folder, "tools");
  await shell.run(`${NPM_INSTALL} --global --prefix "$TOOLS" pnpm`, { TOOLS: tools });
  const run = (command: string) =>
    shell.run(`PATH="$TOOLS/bin:$PATH"; ${command}`, {
      TOOLS: tools,
      SOURCE: tarball,
      SITE: "https://ada.github.io",
      BASE: "/course",
    });
  await run('pnpm add "$SOURCE" && pnpm exec herbarium init');
  expect(await run("pnpm exec herbarium test")).toContain("1 passed");
  const { jobs } = parse(readFileSync(join(shell.root, ".github/workflows/herbarium.yml"), "utf8"));
  await run(jobs.build.steps.findLast((step: { run?: string }) => step.run).run);
  await expectWorkingBuild(page, shell.root, "/course/");
  await expectWorkingServer(page, shell);
});
