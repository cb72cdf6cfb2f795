import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, downloaded, explore, ranking, showAll } from "./support/explorer.ts";
import { expect, test } from "./support/fixtures.ts";
import { REPOSITORY } from "./support/project.ts";

const folder = join(process.env.HERBARIUM_TEST_RUN!, "agreement");

const herbarium = (...words: string[]) =>
  execFileSync(process.execPath, [join(REPOSITORY, "cli/main.ts"), ...words], {
    cwd: folder,
    encoding: "utf8",
  });

test.beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  herbarium(
    "collect",
    "--no-cache",
    "--layout",
    "auto",
    "-o",
    "demo_db.json",
    join(REPOSITORY, "content"),
  );
});

const NESTED = ["flow/loop", "contains", "flow/conditional"];
// The site knows nothing of the exams that it does not publish.
const NO_EXAMS = command("exclude", "exams/");

const CASES = [
  ["a triple", { cost: "zeno" }, [command("impart", "basics/", "var"), command("include", NESTED)]],
  [
    "a negated chain, at linear costs",
    { cost: "linear" },
    [command("include", [...NESTED, "not finished by", "def/subroutine/return"])],
  ],
  ["a lesson as starting point", { cost: "zeno", after: 3 }, [command("exclude", NESTED)]],
] as const;

for (const [name, state, commands] of CASES) {
  test(`the demo's explorer and the command line agree on ${name}`, async ({ page, demo }) => {
    await explore(page, demo, [NO_EXAMS, ...commands], state);
    await showAll(page);
    writeFileSync(join(folder, "demo_pipe.py"), await downloaded(page, "Save pipe.py"));
    const { programs } = JSON.parse(
      herbarium("recommend", "--json", "--cost", state.cost, "demo_db.json"),
    ) as { programs: { program: string; cost: number }[] };

    expect(programs.length).toBeGreaterThan(5);
    expect(await ranking(page)).toEqual(programs.map(({ program, cost }) => [program, cost]));
  });
}
