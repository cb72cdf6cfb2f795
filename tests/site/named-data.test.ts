import { expect, test } from "vitest";
import { createDataFinder } from "../../integrations/herbarium/site/gate/named-data.ts";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import { tagFiles } from "../catalogue/folder.ts";

const STATEMENT = "Read `tides.csv`, and write sums.csv.\n\n```text\nFile? may.txt\n```";
const DATA = { "tides.csv": "", "sums.csv": "", "may.txt": "", "key.csv": "" };

test.each([
  ['print(open("tides.csv").read(), open("key.csv").read())', ["tides.csv"]],
  ['import pandas\npandas.read_csv("./tides.csv").to_csv("sums.csv")', ["tides.csv"]],
  [
    'from pathlib import Path\nDATA = Path(__file__).parent / "tides.csv"\nDATA.read_text()',
    ["tides.csv"],
  ],
  [
    'def copy(a, b):\n    open(b, mode="w").write(open(a).read())\ncopy("tides.csv", "sums.csv")',
    ["tides.csv"],
  ],
  ['print(open(input("File? ")).read())', ["may.txt"]],
  ['open(input("File? "), "w").write(open(input()).read())', []],
  ['print("tides.csv")', []],
])("of the files that the statement names, %j reads %j", async (code, paths) => {
  const { catalogue } = await tagFiles({
    ...DATA,
    "a.py": `"""Tides\n\n${STATEMENT}\n"""\n${code}\n`,
  });
  const program = catalogue.programs[0]!;
  const found = createDataFinder(catalogue, await loadInstalledParser())(program);
  expect(found.map(({ source }) => source)).toEqual(paths);
});
