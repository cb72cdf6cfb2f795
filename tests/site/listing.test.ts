import { expect, test } from "vitest";
import { createExcerpter } from "../../integrations/herbarium/features/taxonomy/excerpt.ts";
import { listingHtml } from "../../integrations/herbarium/ui/listing/listing.ts";
import { tagFiles } from "../catalogue/folder.ts";

const text = (html: string) => html.replace(/<[^>]*>/g, "");

/** The source, then what its listing shows, as `NUMBER TEXT`. */
const CASES: Record<string, [string, string[]]> = {
  "docstring.py": [
    '"""Title\n\nSay.\n"""\n\n# herbarium: topic:a\n\nx = 1\n\ny = 2\n',
    ["8 x = 1", "9 ", "10 y = 2"],
  ],
  "trailing.py": [
    "x = 1  # herbarium: topic:a\nif x:  # Why. # paroxython: topic:b\n    # herbarium: topic:c\n    pass\n",
    ["1 x = 1", "2 if x:  # Why.", "4     pass"],
  ],
  "string.py": [
    'x = "# herbarium: topic:a"\n\n# herbarium: topic:a\n',
    ['1 x = "# herbarium: topic:a"'],
  ],
  "comment.py": [
    "#!/bin/python\n\n# Sums\n# Add the numbers.\n\nx = 1\n",
    ["1 #!/bin/python", "2 ", "6 x = 1"],
  ],
  "method.py": ['"a b".split()\n', ['1 "a b".split()']],
  "function.py": [
    'def f():\n    """Its own."""\n    g()\n',
    ["1 def f():", '2     """Its own."""', "3     g()"],
  ],
  "beside.py": ['"""Not the statement."""\nx = 1\n', ['1 """Not the statement."""', "2 x = 1"]],
  "unclosed.py": ['"""Title\nx = 1\n', ['1 """Title', "2 x = 1"]],
};

async function programAt(path: string) {
  const statement = { "beside.md": "# Beside\n\nThe statement.\n" };
  const { programs } = await tagFiles({ [path]: CASES[path][0], ...statement });
  return programs[path];
}

test.each(Object.entries(CASES))("the listing of %s", async (path, [source, expected]) => {
  const html = listingHtml(await programAt(path));
  const shown = Array.from(
    html.matchAll(/<span id="L(\d+)"(.*)\n/g),
    ([, number, rest]) => `${number} ${text(`<${rest}`)}`,
  );
  expect(shown).toEqual(expected);
  expect(html.match(/ id="L\d+"/g)).toHaveLength(source.split("\n").length - 1);
});

test("an excerpt shows no hint", async () => {
  expect(text(createExcerpter(await programAt("trailing.py"))([1, 2]))).toBe("x = 1if x:  # Why.");
});
