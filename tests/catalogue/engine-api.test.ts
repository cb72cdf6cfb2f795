import { expect, test } from "vitest";
import { HerbariumError, recommend, tag } from "../../src/api/engine.ts";
import { workspace } from "../cli/run.ts";

const LOOP = '"""Count"""\nfor i in range(3):\n    print(i)\n';
const LOOPS = [{ operation: "include", data: ["flow/loop"] }] as const;

test("a source gets the taxa and labels that the command prints", async () => {
  const { pipe } = workspace();
  const { source, taxa, labels, warnings } = await tag(LOOP);
  expect(taxa).toEqual(JSON.parse(pipe(LOOP, "tag", "--json").stdout));
  expect(labels).toEqual(JSON.parse(pipe(LOOP, "tag", "--json", "--labels").stdout));
  expect([source.trim(), warnings]).toEqual([LOOP.trim(), []]);
});

test("a coding declaration counts for bytes, and not for text", async () => {
  const text = "# coding: latin-1\r\nété = 1\r\n";
  for (const given of [text, Buffer.from(text, "latin1")])
    expect((await tag(given)).source).toContain("\nété = 1");
});

test("calls with different settings may run at once", async () => {
  const { path } = workspace({ "own.tsv": "Taxa\tLabels\nmine/loop\tfor:.*\n" });
  const [own, builtIn] = await Promise.all([
    tag(LOOP, { taxonomy: path("own.tsv"), cleanup: "full" }),
    tag(LOOP),
  ]);
  expect(own.taxa).toEqual({ "mine/loop": [[1, 2]] });
  expect(builtIn.taxa["meta/program"]).toHaveLength(1);
  const database = { programs: { "own.py": own } };
  expect(recommend(database, [], { hasOwnTaxonomy: true }).programs[0]).not.toHaveProperty("level");
});

test("a syntax error is a warning with its line", async () => {
  expect((await tag("x = 1\nif x\n    pass\n")).warnings).toMatchObject([{ line: 2 }]);
});

test("a pipeline gives what the command prints, on a file or on its content", () => {
  const { run, path, read } = workspace({ "c/loop.py": LOOP, "c/flat.py": "print(1)\n" });
  run("collect", "c");
  const text = JSON.stringify(LOOPS);
  const printed = JSON.parse(run("recommend", "c", "--json", "-c", "linear", "-p", text).stdout);
  expect(printed.programs).toMatchObject([{ program: "loop.py" }]);
  expect(recommend(path("c_db.json"), LOOPS, { cost: "linear" })).toEqual(printed);
  expect(recommend(JSON.parse(read("c_db.json")), text, { cost: "linear" })).toEqual(printed);
});

test("a misspelt taxon is a warning with a suggestion", async () => {
  const database = { programs: { "loop.py": await tag(LOOP) } };
  const { warnings } = recommend(database, [{ operation: "include", data: ["flow/lop"] }]);
  expect(warnings).toMatchObject([{ hint: 'Did you mean "flow/loop"?' }]);
});

const EMPTY = { programs: {} };

test.each([
  [() => tag(undefined), "was given no program"],
  [() => tag(LOOP, { taxonomi: "own.tsv" }), /invalid options.*taxonomi/s],
  [() => tag(LOOP, { taxonomy: "missing.tsv" }), "missing.tsv"],
  [() => recommend("missing_db.json"), "missing_db.json"],
  [() => recommend({ programs: { "a.py": {} } }), 'the entry of "a.py" is malformed'],
  [() => recommend(EMPTY, [], { cost: "free" }), /invalid options.*cost/s],
  [() => recommend(EMPTY, null), "a list of commands"],
  [() => recommend(EMPTY, [{ operation: "include", data: "echo x" }]), "is not allowed to run"],
])("bad input throws a HerbariumError: %#", async (call, message) => {
  const attempt = Promise.resolve().then(call);
  await expect(attempt).rejects.toThrow(HerbariumError);
  await expect(attempt).rejects.toThrow(message);
});
