import { describe, expect, test } from "vitest";
import { runShellCommands } from "../../src/catalogue/run-shell.ts";
import { problemOf } from "./collection.ts";

function printed(data, options = {}) {
  const pipeline = [{ operation: "impart", data, lines: { data: 4, criteria: [] } }];
  const settings = { file: "pipe.py", base: ".", announce: () => {}, ...options };
  return runShellCommands(pipeline, settings)[0].data;
}

describe.skipIf(process.platform === "win32")("shell commands", () => {
  test("each line printed is a pattern", () => {
    expect(printed(String.raw`printf 'a.py\r\n\n flow/loop\n'`)).toEqual(["a.py", "flow/loop"]);
    expect(printed("true")).toEqual([]);
  });

  test.each(["{base}/x", '"{base_path}/x"', "'{base}/x'", '"$(printf %s {base})/x"'])(
    "%s is one word, whatever the folder's name",
    (argument) => {
      const base = `Ada's  "course" $(echo no) \`echo no\`; * \\`;
      expect(printed(`printf '%s\\n' ${argument}`, { base })).toEqual([`${base}/x`]);
    },
  );

  test("other braces reach the shell", () => {
    expect(printed("echo a b | awk '{print $2}'")).toEqual(["b"]);
    expect(printed("echo a b | awk '{{print $1}}'")).toEqual(["a"]);
  });

  test("a failure is reported with its line and its last words", () => {
    expect(problemOf(() => printed("echo oops >&2; exit 3"))).toMatchObject({
      line: 4,
      message: expect.stringContaining("status 3: oops"),
    });
    expect(problemOf(() => printed("flow/loop")).hint).toContain('["flow/loop"]');
  });

  test("a refused command is neither shown nor run", () => {
    const announce = () => expect.unreachable();
    expect(problemOf(() => printed("echo a", { refusal: "No.", announce })).hint).toBe("No.");
  });
});
