/** Uses `astro-herbarium/loader` and `astro-herbarium/engine` in an installation, types included. */
import { expect } from "@playwright/test";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "../browser/support/project.ts";
import type { shellIn } from "./installation.ts";

type Shell = ReturnType<typeof shellIn>;

const PATIENTLY = { timeout: 120_000 };

/** The first example under a heading of the reference. */
function exampleOf(heading: string): string {
  const docs = readFileSync(join(REPOSITORY, "docs/reference/api.md"), "utf8");
  return new RegExp(`## ${heading}\n.*?\`\`\`ts\n(.*?)\`\`\``, "s").exec(docs)![1];
}

/** An unused `@ts-expect-error` is an error, so these files also prove that no type is `any`. */
async function expectSoundTypes(shell: Shell, files: readonly string[]) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2023",
    module: "preserve",
    types: [],
  };
  shell.write({ "types.json": JSON.stringify({ compilerOptions, files }) });
  const TSC = join(REPOSITORY, "node_modules/typescript/bin/tsc");
  await shell.run('node "$TSC" -p types.json >&2', { TSC });
}

export async function expectWorkingEngine(shell: Shell) {
  shell.write({
    "engine.mjs": exampleOf("The engine"),
    "engine.mts": `${exampleOf("The engine")}
// @ts-expect-error
const span: string = loop.taxa["flow/loop"][0];
// @ts-expect-error
const cost: string = programs[0].cost;`,
  });
  expect(await shell.run("node engine.mjs")).toBe("[ [ 1, 2 ] ]\nloop.py\n");
  await expectSoundTypes(shell, ["engine.mts"]);
}

const SITE = {
  "astro.config.mjs": `import herbarium from "astro-herbarium";
const publish = { never: ["exam.py"], statement: ["homework.py"] };
export default { integrations: [herbarium({ content: "sheets", publish })] };`,
  "sheets/sum.py": '"""Sum\n\nAdd **two** numbers."""\nprint(1 + 2)\n',
  "sheets/homework.py": '"""Homework"""\nprint("hush, this is the answer")\n',
  "sheets/exam.py": '"""Hush"""\nprint(6 * 7)\n',
  "src/pages/sheets.astro": `---
import { getCollection, render } from "astro:content";
const entries = await getCollection("exercises");
const rendered = await Promise.all(entries.map(render));
---
<pre>{JSON.stringify(entries)}</pre>
{rendered.map(({ Content }) => <Content />)}`,
  "src/types.ts": `import { getCollection } from "astro:content";
const [{ data }] = await getCollection("exercises");
const taxa: readonly string[] = data.taxa;
// @ts-expect-error
const level: "hard" | undefined = data.level;`,
};

export async function expectWorkingLoader(shell: Shell) {
  rmSync(join(shell.root, "src"), { recursive: true, force: true });
  shell.write({ ...SITE, "src/content.config.ts": exampleOf("The loader") });
  try {
    // Astro 6.0 warns about its own modules.
    expect(await shell.run("astro build")).not.toMatch(/warn.*herbarium/i);
    const page = readFileSync(join(shell.root, "dist/sheets/index.html"), "utf8");
    expect(page).toMatch(/Homework.*print\(1 \+ 2\).*<strong>two<\/strong>/s);
    expect(page).not.toMatch(/hush/i);
    await expectSoundTypes(shell, [".astro/types.d.ts", "src/types.ts"]);
    await expectCollectionToFollowEdits(shell);
  } finally {
    for (const name of ["astro.config.mjs", "src", "dist"])
      rmSync(join(shell.root, name), { recursive: true, force: true });
  }
}

async function expectCollectionToFollowEdits(shell: Shell) {
  const start = `import { dev } from "astro"; await dev({ server: { host: "127.0.0.1", port: 0 } });`;
  const server = shell.start("node", "--input-type=module", "-e", start);
  try {
    await expect.poll(server.log, PATIENTLY).toContain("watching for file changes");
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(server.log())!;
    const page = async () => (await fetch(`${origin}/sheets/`)).text();
    expect(await page()).toContain("<strong>two</strong>");
    shell.write({ "sheets/new.py": '"""New\n\nAdd **three** numbers."""\nprint(1 + 2 + 3)\n' });
    await expect.poll(page, PATIENTLY).toContain("<strong>three</strong>");
    shell.write({ "sheets/sum.py": "print(1 + 2)  # herbarium: meta/publish/never\n" });
    await expect.poll(page, PATIENTLY).not.toContain("sum.py");
    expect(await page()).toContain("<strong>three</strong>");
  } finally {
    await server.stop();
  }
}
