import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { stopLeaks } from "../../integrations/herbarium/hooks/stop-leaks.ts";
import { allowedBy } from "../../integrations/herbarium/site/gate/allowed.ts";
import { findLeaks } from "../../integrations/herbarium/site/gate/find-leak.ts";
import { listSecrets } from "../../integrations/herbarium/site/gate/secrets.ts";
import { notebook } from "../catalogue/folder.ts";
import { gate } from "./gate.ts";

const SENTENCE = "Work out how deep the harbour is at the lowest tide of the year.";
const HEADER = "harbour,sounding_in_metres,tide_in_metres,day";
const SHARED = "for sounding in sorted(soundings):";
const SECRET = 'print("depth <", soundings[0] * tide)';
const IDIOM = "soundings = list(map(float, input().split()))";
const EXAM = `"""Exam\n\n${SENTENCE}\n\n    ${HEADER}\n"""\n${IDIOM}\n${SHARED}\n    ${SECRET}\n`;

interface Around {
  lesson?: string;
  data?: string;
  allow?: string[];
}

async function built(page: string, text: string, { lesson = "", data = "", allow }: Around = {}) {
  const { catalogue, pages, write, path } = await gate(
    {
      "exam.py": EXAM,
      "open.py": `${SHARED}\n    pass\n`,
      "lesson.md": `---\ntitle: A\n---\n${lesson}`,
    },
    { never: ["exam.py"] },
  );
  write(`dist/${page}`, text);
  const secrets = listSecrets(catalogue.programs, pages, {
    ownTexts: () => [],
    wordsOf: () => "",
    dataTexts: () => [data],
    allowed: allowedBy(allow),
  });
  const output = path("dist");
  const lines = findLeaks(output, secrets).map(({ line }) => line);
  return { output, lines, site: { findLeaks: (folder: string) => findLeaks(folder, secrets) } };
}

test.each([
  ["a.html", '<b>print</b>(<i>&quot;depth &#x3C;"</i>, soundings[<i>0</i>]\n * tide)', 9],
  ["a.json", JSON.stringify({ text: SECRET }), 9],
  ["a.txt", SENTENCE, 3],
])("a line is found in %s", async (page, text, line) => {
  expect((await built(page, text)).lines).toEqual([line]);
});

test.each([
  ["code that a published program also has", SHARED, {}],
  ["a line that a lesson teaches", IDIOM, { lesson: `Write \`${IDIOM}\`.` }],
  ["the header of published data", HEADER, { data: `${HEADER}\nnorth,1,2,3` }],
  ["a line that is allowed by its place", SECRET, { allow: ["exam.py:9"] }],
  ["a line that is allowed by its text", SECRET, { allow: [SECRET] }],
])("%s is no leak", async (_, text, around) => {
  expect((await built("a.html", text, around)).lines).toEqual([]);
});

test.each([
  [{ lesson: `Write \`${IDIOM}\`, then \`${SECRET}\`.` }, [7, 9]],
  [{ data: SENTENCE }, [3]],
])("most of an exam is one, wherever it stands: %j", async (around: Around, lines) => {
  expect((await built("a.html", around.lesson ?? around.data!, around)).lines).toEqual(lines);
});

test("every hit is reported with its line, which is not quoted", async () => {
  const { output, site } = await built("a.html", `${SECRET} ${SENTENCE}`);
  expect(() => stopLeaks(pathToFileURL(output), site)).toThrow(
    /^the site has 2 lines .*\n {2}exam.py:3 stands in a.html\n {2}exam.py:9 stands in a.html\n/,
  );
  expect(existsSync(`${output}/a.html`)).toBe(false);
});

test("nothing in the export of a notebook is a secret", async () => {
  const files = { "a.ipynb": notebook(["code", "x = 1"]), "a.py": `# %%\n# ${SENTENCE}\n` };
  const { catalogue, pages } = await gate(files);
  const nothing = { ownTexts: () => [], wordsOf: () => "", dataTexts: () => [] };
  expect(listSecrets(catalogue.programs, pages, { ...nothing, allowed: allowedBy() }).size).toBe(0);
});
