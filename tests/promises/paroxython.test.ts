import { expect, test } from "vitest";
import { workspace } from "../cli/run.ts";
import { fixture, readFixture } from "./fixtures.ts";

const recorded = JSON.parse(readFixture("paroxython/db.json"));
const prefixOf = (label: string) => label.split(":")[0];

/** Herbarium has more features, and `variety` counts them all. */
const COMPARED = new Set(Object.keys(recorded.labels).map(prefixOf));
COMPARED.delete("variety");

function occurrences({ programs }): string[] {
  return Object.entries(programs).flatMap(([path, { labels }]) =>
    Object.entries(labels)
      .filter(([label]) => COMPARED.has(prefixOf(label)))
      .flatMap(([label, spans]) => spans.map((span) => `${path} ${label} ${span.join("-")}`)),
  );
}

/** The items of one list that the other lacks, repeats counted. */
function beyond(items: string[], others: string[]): string[] {
  const left = [...items];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}

test("programs get Paroxython's labels and spans, but for the documented corrections", () => {
  const { run, read } = workspace();
  run("collect", "--no-cache", "-o", "db.json", fixture("paroxython/programs"));
  const collected = JSON.parse(read("db.json"));
  expect(Object.keys(collected)).toEqual(Object.keys(recorded));
  const [ours, theirs] = [occurrences(collected), occurrences(recorded)];
  expect(theirs.length).toBeGreaterThan(2000);
  expect(beyond(ours, theirs)).toEqual([]);
  expect(beyond(theirs, ours)).toEqual([
    // An annotation is no variable.
    ...["int 6-6", "int 7-7", "int 7-7", "str 4-4", "str 5-5"].map(
      (it) => `classes/specimens.py loaded_variable:${it}`,
    ),
    ...[4, 5, 6, 7, 7].map((line) => `classes/specimens.py node:Name ${line}-${line}`),
    // A hint that starts with "herbarium:" deletes it.
    "loops/mind_reader.py mid_value_naive 4-4",
    // The range is the inner loop's alone.
    "loops/patchwork.py for_range:columns 3-9",
  ]);
});

test.each(JSON.parse(readFixture("paroxython/recommendations.json")))(
  "Paroxython's database is ranked as Paroxython ranks it: $name, $cost",
  ({ pipeline, cost, ranking }) => {
    const { run } = workspace({ "pipe.py": pipeline });
    const database = fixture("paroxython/db.json");
    const { stdout } = run("recommend", "--json", "-p", "pipe.py", "-c", cost, database);
    const found = JSON.parse(stdout).programs.map((it) => [it.program, it.cost]);
    expect(found).toEqual(Object.entries(ranking));
  },
);
