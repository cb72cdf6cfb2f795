import { expect, onTestFinished, vi } from "vitest";
import { run } from "../../cli/program.ts";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import { Sandbox } from "../../src/practice/node/sandbox.ts";
import { taskOf } from "../../src/practice/task.ts";
import { verdictOf } from "../../src/practice/verdict.ts";
import { tagFiles } from "../catalogue/folder.ts";
import type { Files } from "../cli/run.ts";

export const sandbox = new Sandbox();

export const HELD_BACK = "# herbarium: meta/publish/statement\n";
export const script = (statement: string, code: string) =>
  `"""Title\n\n${statement}\n"""\n${code}\n`;
export const fence = (text: string, language = "text") => `\`\`\`${language}\n${text}\n\`\`\`\n`;

/** `herbarium test`, in this very thread. */
export async function herbariumTest(...args: string[]) {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  await run(["test", ...args, "--no-cache", "--jobs", "1"]);
  const stdout = log.mock.calls.join("\n");
  log.mockClear();
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { status, stdout };
}

/** The last exercise of a folder, as its page gets it. */
export async function exercise(files: Files) {
  const { catalogue } = await tagFiles(files, { layout: "auto" });
  const secrecy = { publish: { never: [], statement: [] }, publishSolutions: false };
  const { programs, documents } = publish(catalogue, secrecy, () => undefined);
  const program = programs.at(-1)!;
  const byPath = new Map([...programs, ...documents].map((it) => [it.path, it]));
  const task = taskOf(program, byPath, await loadInstalledParser());

  async function cases(code: string) {
    const result = await sandbox.run({ ...task, kind: "check", code }, 60_000);
    if (result.kind !== "checked") throw new Error(result.kind);
    return result.cases;
  }
  const verdict = async (code: string) => verdictOf(await cases(code));
  async function statuses(...answers: string[]) {
    const found: string[] = [];
    for (const code of answers) found.push((await verdict(code)).status);
    return found;
  }
  const failure = async (code: string) =>
    (await cases(code)).find(({ status }) => status === "failed");
  async function accepts(code: string) {
    const found = await cases(code);
    expect(
      found.filter(({ status }) => status !== "passed"),
      code,
    ).toEqual([]);
    expect(found, code).not.toEqual([]);
  }
  /** The solution passes, and fails once these words of it are changed. */
  async function tellsApart(right: string, wrong: string) {
    await accepts(task.solution);
    const at = task.solution.lastIndexOf(right);
    expect(
      await failure(task.solution.slice(0, at) + wrong + task.solution.slice(at + right.length)),
    ).toBeDefined();
  }
  return { ...task, cases, verdict, statuses, failure, accepts, tellsApart };
}
