import { describe, expect, test } from "vitest";
import { foldsOf } from "../../integrations/herbarium/hooks/folds.ts";
import { createIncluder } from "../../integrations/herbarium/hooks/includes.ts";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import type { Urls } from "../../integrations/herbarium/site/urls.ts";
import { textOf } from "../../src/sources/statement/plain-text.ts";
import { notebook, tagFiles } from "../catalogue/folder.ts";

const lesson = (include: string) => `# Kites\n\n\`\`\`python\nx = 1\n\`\`\`\n\n${include}\n`;

/** The texts that stand for the includes of `book/kites.md`, and the warnings about them. */
async function included(files: Record<string, string>, never: string[] = []) {
  const { catalogue } = await tagFiles(files);
  const warnings: string[] = [];
  const warn = ({ message }: { message: string }) => void warnings.push(message);
  const options = { publish: { never, statement: [] }, publishSolutions: false };
  const site = publish(catalogue, options, warn);
  const urls = { program: (path: string) => path } as Urls;
  const include = createIncluder({ ...site, highlight: () => [], warn }, urls);
  const page = site.programs.find(({ path }) => path === "book/kites.md")!;
  const shown = page.blocks.flatMap((it) =>
    it.kind === "code" && it.include ? include(page, it.include) : [],
  );
  return [...shown.map((element) => textOf(element).trim()), ...warnings];
}

describe("an include", () => {
  test.each([
    '```python\n--8<-- "code/wind.py"\n```',
    "```{literalinclude} ../code/wind.py\n:language: python\n```",
    "{{< include /code/wind.py >}}",
    "!!! note\n\n    {{ IDE('code/wind', MAX=3) }}",
  ])("shows a published script, with a link to it: %j", async (include) => {
    const files = { "book/kites.md": lesson(include), "code/wind.py": "speed = 9\n" };
    expect(await included(files)).toEqual(["speed = 9", "Wind"]);
  });

  const page = { "book/kites.md": lesson('--8<-- "wind.py"') };
  test.each([
    ["speed = 9\n", ["wind.py"], []],
    ["# herbarium: meta/publish/never\nspeed = 9\n", [], []],
    ["# herbarium: meta/publish/statement\nspeed = 9\n", [], ["Wind"]],
    ["speed = 9 # SOLUTION\n", [], ["speed = ...", "Wind"]],
  ])("shows nothing that is held back: %j %j", async (script, never, expected) => {
    expect(await included({ ...page, "wind.py": script }, never)).toEqual(expected);
  });

  test("is hidden with the solution around it", async () => {
    const hidden = '<!-- BEGIN SOLUTION -->\n--8<-- "wind.py"\n<!-- END SOLUTION -->';
    expect(await included({ "book/kites.md": lesson(hidden), "wind.py": "a = 9\n" })).toEqual([]);
  });

  test("of any other file gets a warning", async () => {
    const files = { "book/kites.md": lesson("{{< include _a.qmd >}}"), "book/_a.qmd": "Words." };
    expect(await included(files)).toEqual(['the statement includes "_a.qmd", which is not shown']);
  });
});

test.each([
  ["cctc", true, [2, 1]],
  ["ctctctc", true, []],
  ["ctctctfc", true, [1]],
  ["cf", false, [1]],
])("of the cells %s, with foldSolutions %s, the folds hold %j", async (kinds, option, sizes) => {
  const cells = Array.from(kinds, (kind): Parameters<typeof notebook>[0] => {
    if (kind === "t") return ["markdown", "Words."];
    return ["code", "x = 1", { metadata: { tags: kind === "f" ? ["hide-input"] : [] } }];
  });
  const { programs } = await tagFiles({ "a.ipynb": notebook(...cells) });
  expect(foldsOf(programs["a.ipynb"], option).map(({ length }) => length)).toEqual(sizes);
});

test("code in a list is part of the statement, and is not folded", async () => {
  const { programs } = await tagFiles({ "a.md": "# Guess\n1. This:\n   ```py\n   x = 1\n   ```" });
  expect([programs["a.md"].code, foldsOf(programs["a.md"], true)]).toEqual(["x = 1\n", []]);
});
