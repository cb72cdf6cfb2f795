/** Puts every simple mutant of a folder's solutions through Check. See docs/guides/practice.md. */
import { parseArgs } from "node:util";
import { subjectsOf } from "../../cli/test/subjects.ts";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import { openCatalogue } from "../../src/catalogue/live.ts";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import { definitionsOf } from "../../src/practice/checks/names.ts";
import { checkAnswer } from "../../src/practice/node/check-answers.ts";
import { Sandbox } from "../../src/practice/node/sandbox.ts";
import type { Subject } from "../../src/practice/node/test-programs.ts";
import { mutantsOf } from "./mutations.ts";

const LIMIT_MS = 60_000;
const LEAST_SHARE = 0.9;

const [directory = "content", only = ""] = parseArgs({ allowPositionals: true }).positionals;
const parser = await loadInstalledParser();
const whole = await openCatalogue({ directory, layout: "auto" }).refresh();
const secrecy = { publish: { never: [], statement: [], allow: [] }, publishSolutions: false };
const published = { ...whole, ...publish(whole, secrecy, () => undefined) };
const supplies = { whole, publishesData: () => true, packages: undefined, warn: () => undefined };
const subjects = (await subjectsOf(published, supplies)).filter(
  ({ path, solution }) => solution !== "" && new RegExp(only).test(path),
);

/** Where functions or classes are asked for, the main block is no part of an answer. */
function askedLines({ solution, checks }: Subject): (line: number) => boolean {
  const hasNames = checks.some((it) => it.kind === "runs" && it.names.length > 0);
  const definitions = definitionsOf(parser.parse(solution).module);
  return (line) => !hasNames || definitions.some((it) => it.line <= line && line <= it.endLine);
}

const sandbox = new Sandbox();
const statuses: string[] = [];
const durations: number[] = [];
await sandbox.run(
  { kind: "test", code: "", checks: [], setup: { path: "a.py", prelude: [], files: {} } },
  LIMIT_MS,
);
for (const subject of subjects) {
  const start = performance.now();
  const own = await checkAnswer(subject, subject.solution, sandbox, LIMIT_MS);
  durations.push(performance.now() - start);
  if (own.status !== "passed") {
    console.log(`${subject.path}: the solution itself is ${own.status}`);
    process.exitCode = 1;
  }
  for (const { code, line } of mutantsOf(subject.solution, askedLines(subject))) {
    const { status } = await checkAnswer(subject, code, sandbox, LIMIT_MS);
    statuses.push(status);
    if (status !== "failed") console.log(`${subject.path}: ${status}: ${line}`);
  }
}
sandbox.close();

const count = (status: string): number => statuses.filter((it) => it === status).length;
const share = count("failed") / statuses.length;
durations.sort((a, b) => a - b);
const [median = 0, longest = 0] = [durations[durations.length >> 1], durations.at(-1)];
console.log(
  `${statuses.length} mutants of ${subjects.length} solutions: ${count("failed")} failed (${(100 * share).toFixed(1)}%), ${count("unsure")} unsure, ${count("passed")} passed.`,
);
console.log(
  `A check of a solution takes ${median.toFixed(0)} ms, and ${longest.toFixed(0)} ms at most.`,
);
if (!(share >= LEAST_SHARE)) process.exitCode = 1;
