import { expect, test } from "vitest";
import { z } from "zod";
import { listOf } from "../../src/model/validate.ts";
import { readYaml } from "../../src/model/yaml.ts";

const schema = z.strictObject({
  name: z.string(),
  size: z.enum(["small", "large"]).optional(),
  parts: listOf(z.strictObject({ colour: z.string() })),
});

test("values are the texts typed, unless types are asked for", () => {
  const text = "a: 1.10\nb: true\nc: ~\nd: 'null'\ne:\n";
  expect(readYaml("f", text).data).toEqual({ a: "1.10", b: "true", d: "null" });
  expect(readYaml("f", text, { typed: true }).data).toEqual({ a: 1.1, b: true, d: "null" });
});

test("lines are found through lists and aliases, and counted from the first line", () => {
  const yaml = readYaml("f", "a: &list\n  - x\n  - y\nb: *list\n", { firstLine: 11 });
  const paths = [["a"], ["b"], ["b", 1], ["b", 7], ["missing"]];
  expect(paths.map((path) => yaml.lineOf(path))).toEqual([11, 14, 13, 14, 11]);
});

test.each([
  ["size: small\nnmae: A", 'f:2: unknown key "nmae" in the file\n  Did you mean "name"?'],
  ["name: A\nparts:\n- colour: red\n- {}", 'f:4: "parts.1" has no colour'],
  ["\nname: [A]", 'f:2: "name" is not a text'],
  ["name: A\nsize: huge", 'f:2: invalid "size"'],
  ["name: A\nparts: red", 'f:2: "parts.0" must be made of keys and values'],
  ["name: A\n---\nname: B", 'Remove the line "---".'],
  ["name: A\nsize: *big*", 'f:2: invalid YAML: "*big*" is read as an alias'],
  [`a: &a [x, x]\nb: &b [${"*a, ".repeat(20)}]\nc: [${"*b, ".repeat(20)}]`, "fewer aliases"],
])("%j is refused", (text, message) => {
  expect(() => readYaml("f", text).parse(schema)).toThrow(message);
});
