import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/fixtures.ts";
import { createProject, ENVIRONMENT } from "./support/project.ts";

let project: ReturnType<typeof createProject>;
let server: ChildProcess;
let home: string;
let log = "";

test.beforeAll(async () => {
  project = createProject({
    astro: { trailingSlash: "always" },
    options: { prefix: "py", locale: "en.yaml" },
    files: { "en.yaml": "" },
    content: {
      "first.py": '"""First\n\n![Dot](dot.svg)"""\nprint(1)\n',
      "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    },
  });
  const start = `import { dev } from "astro"; await dev({ server: { host: "127.0.0.1", port: 0 } });`;
  server = spawn(process.execPath, ["--input-type=module", "-e", start], {
    cwd: project.root,
    env: ENVIRONMENT,
  });
  for (const stream of [server.stdout!, server.stderr!]) stream.on("data", (data) => (log += data));
  const address = /http:\/\/127\.0\.0\.1:\d+\/course\//;
  await expect.poll(() => log, { timeout: 120_000 }).toMatch(address);
  home = `${address.exec(log)![0]}py/`;
});

// Chromium may never close a page that the server is reloading at that moment.
test.afterEach(({ page }) => expect(() => page.goto("about:blank", { timeout: 5_000 })).toPass());

test.afterAll(async () => {
  server.kill();
  await once(server, "exit");
  project.remove();
});

test("images and downloads are served", async ({ page, request }) => {
  await page.goto(`${home}programs/first/`);
  await expect(page.getByAltText("Dot")).toHaveJSProperty("naturalWidth", 9);
  expect(await (await request.get(`${home}sources/first.py`)).text()).toContain("print(1)");
});

test("an open page follows a program that is added, edited, held back and deleted", async ({
  page,
  request,
}) => {
  const titles = page.locator(".hb-programs a");
  const status = async (route: string) => (await request.get(home + route)).status();
  await page.goto(`${home}catalogue/`);
  expect(await status("taxa/flow/loop/while/")).toBe(404);

  project.write("content/new/second.py", '"""Second"""\nwhile x:\n    pass\n');
  await expect(titles).toHaveText(["First", "Second"]);
  expect(await status("programs/new/second/")).toBe(200);
  expect(await status("taxa/flow/loop/while/")).toBe(200);

  project.write("content/new/second.py", '"""Renamed"""\nx = 1\n');
  await expect(titles).toHaveText(["First", "Renamed"]);
  expect(await status("taxa/flow/loop/while/")).toBe(404);

  project.write("content/first.py", "print(1)  # herbarium: meta/publish/never\n");
  await expect(titles).toHaveText(["Renamed"]);
  expect(await status("sources/first.py")).toBe(404);

  rmSync(join(project.root, "content/new"), { recursive: true });
  await expect(titles).toHaveCount(0);
  expect(await status("programs/new/second/")).toBe(404);
});

test("a broken taxonomy is reported, and mending it brings the site back", async ({ request }) => {
  const status = async () => (await request.get(`${home}taxa/mine/`)).status();
  project.write("content/third.py", "for i in x:\n    pass\n");
  project.write("taxonomy.tsv", "Taxa\tLabels\nmine/loop\tfor:(\n");
  await expect.poll(() => log).toContain("taxonomy.tsv:2:");
  project.write("taxonomy.tsv", "Taxa\tLabels\nmine/loop\tfor:.*\n");
  await expect.poll(status).toBe(200);
});

test("lessons follow a syllabus that is written, edited, broken and deleted", async ({
  page,
  request,
}) => {
  const status = async () => (await request.get(`${home}lessons/1/`)).status();
  const lessons = page.locator(".hb-milestone h2");
  expect(await status()).toBe(404);
  project.write("content/syllabus.yaml", "lessons:\n- title: One\n");
  await expect.poll(status).toBe(200);

  await page.goto(`${home}lessons/`);
  project.write("content/syllabus.yaml", "lessons:\n- title: One\n- title: Two\n");
  await expect(lessons).toHaveText(["One", "Two"]);

  project.write("content/syllabus.yaml", "lessons:\n- titel: One\n");
  await expect.poll(() => log).toContain('syllabus.yaml:2: unknown key "titel"');
  project.write("content/syllabus.yaml", "lessons:\n- title: One\n");
  await expect.poll(status).toBe(200);
  rmSync(join(project.root, "content/syllabus.yaml"));
  await expect.poll(status).toBe(404);
});

test("pages follow a language that is broken, then mended", async ({ request }) => {
  project.write("en.yaml", "strings:\n  common: {skp: Onward}\n");
  await expect.poll(() => log).toContain('en.yaml:2: unknown key "skp"');
  project.write("en.yaml", "strings:\n  common: {skip: Onward}\n");
  await expect.poll(async () => (await request.get(home)).text()).toContain("Onward");
});
