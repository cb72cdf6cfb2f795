import { expect, test } from "vitest";
import { subjectOf } from "../../src/sources/lexicon/captions.ts";
import { isSolutionName, withoutRole } from "../../src/sources/lexicon/file-names.ts";
import { namesExercise, namesSolution } from "../../src/sources/lexicon/headings.ts";
import { MEANINGS } from "../../src/sources/lexicon/meanings.ts";
import { WORDS } from "../../src/sources/lexicon/words.generated.ts";
import { tagFiles } from "../catalogue/folder.ts";

test("every meaning has words", () => {
  expect(Object.keys(WORDS).sort()).toEqual(Object.keys(MEANINGS).sort());
});

test("a word for a solution is one in a heading and in the name of a file alike", () => {
  const missed = WORDS.solution!.filter((word) => {
    const name = word.replaceAll(" ", "_");
    return !namesSolution(word) || !isSolutionName(name) || withoutRole(`area_${name}`) !== "area";
  });
  expect(missed).toEqual([]);
});

test("a word for an exercise opens one, in any case and any Unicode form", () => {
  const headings = WORDS.exercise!.flatMap((word) => [word.toUpperCase(), word.normalize("NFD")]);
  expect(headings.filter((word) => !namesExercise(`${word} 2`))).toEqual([]);
});

test.each([
  ["Beispielausgabe", "output"],
  ["输入样例", "input"],
  ["The blueprint", undefined],
])("the caption %s shows %s", (caption, subject) => expect(subjectOf(caption)).toBe(subject));

test("a solution that is named in Polish leaves the stub as the starter", async () => {
  const { programs } = await tagFiles({
    "most/README.md": "# Most\n\nPolicz przęsła.",
    "most/main.py": "# Tutaj\n",
    "most/rozwiązanie.py": "print(3)\n",
  });
  expect(programs).toMatchObject({ "most/rozwiązanie.py": { starter: "# Tutaj\n" } });
});
