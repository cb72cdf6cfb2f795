import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { CatalogueOptions } from "../../src/catalogue/types.ts";
import { folder } from "./folder.ts";

function cachedFolder() {
  const space = folder({ "a.py": "import tools\n# note\n", "b.py": "y =", "c.py": "z = [1]" });
  /** How many programs a run tags. Its result must be that of a run without the cache. */
  async function countTagged(options: Partial<CatalogueOptions> = {}) {
    let count = 0;
    const onProgress = () => (count += 1);
    const cached = await space.tag({ cache: space.path("cache"), onProgress, ...options });
    expect(cached).toEqual(await space.tag({ ...options, cache: false }));
    return count;
  }
  return { ...space, countTagged };
}

test("only what has changed is tagged again", async () => {
  const { countTagged, write, path, read } = cachedFolder();
  expect(await countTagged()).toBe(3);
  expect(await countTagged()).toBe(0);
  write("content/c.py", "z = [2]");
  expect(await countTagged()).toBe(1);
  write("content/c.md", "# A statement");
  expect(await countTagged()).toBe(1);
  // The import of a.py now leads elsewhere.
  write("content/tools.py", "x = 1");
  expect(await countTagged()).toBe(2);
  rmSync(path("content/tools.py"));
  expect(await countTagged()).toBe(1);
  expect(read("cache/.gitignore")).toBe("*\n");
});

test("other settings tag everything again", async () => {
  const { countTagged, write, path } = cachedFolder();
  await countTagged();
  write("taxonomy.tsv", "Taxa\tLabels\nlist\tliteral:List\n");
  expect(await countTagged()).toBe(3);
  write("features.md", "## `name`\n\n```scm\n(identifier) @match\n```");
  expect(await countTagged({ features: [path("features.md")] })).toBe(3);
  expect(await countTagged({ features: [path("features.md")], cleanup: "none" })).toBe(3);
});

test.each([
  ["cut short", (bytes: Buffer) => bytes.subarray(0, bytes.length / 2)],
  [
    "altered",
    (bytes: Buffer) => Buffer.from(bytes.toString("latin1").replace("[1]", "[7]"), "latin1"),
  ],
  ["emptied", () => Buffer.alloc(0)],
])("a cache that is %s is ignored, then mended", async (_, damage) => {
  const { countTagged, path } = cachedFolder();
  await countTagged();
  for (const name of readdirSync(path("cache"))) {
    writeFileSync(path(`cache/${name}`), damage(readFileSync(path(`cache/${name}`))));
  }
  expect(await countTagged()).toBe(3);
  expect(await countTagged()).toBe(0);
});

test("a cache that cannot be written costs nothing but time", async () => {
  const { countTagged, path } = cachedFolder();
  expect(await countTagged({ cache: path("content/a.py/cache") })).toBe(3);
});

test("a few edits among many programs are remembered too", async () => {
  const { countTagged, write } = cachedFolder();
  for (let i = 0; i < 60; i++) write(`content/p${i}.py`, `x = ${i}`);
  await countTagged();
  for (let i = 0; i < 5; i++) {
    write(`content/p${i}.py`, "edited = True");
    expect(await countTagged()).toBe(1);
  }
  expect(await countTagged()).toBe(0);
});
