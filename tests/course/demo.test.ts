import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { openCatalogue } from "../../src/catalogue/live.ts";
import { wholePath } from "../../src/course/path/whole.ts";
import { BEGINNER, impart } from "../../src/course/standing.ts";
import { squaredCost, unseenSteps, walk } from "../../src/course/steps.ts";
import { workspace } from "../cli/run.ts";
import { indexOf } from "./collection.ts";

const CONTENT = fileURLToPath(new URL("../../content", import.meta.url));

test("the demo course passes its own check, without a warning", () => {
  const { status, stdout, stderr } = workspace().run("check", CONTENT, "--strict");
  expect({ status, stderr, stdout }).toMatchObject({ status: 0, stderr: "" });
  expect(stdout).toMatch(/Checked \d\d assigned programs in \d\d lessons: none fails/);
});

test("its path is gentler than the order of initial costs by a quarter, and than greed", async () => {
  const { programs } = await openCatalogue({ directory: CONTENT, cache: false }).refresh();
  const index = indexOf(programs);
  const sorted = unseenSteps(index, BEGINNER).map(({ program }) => program);
  let standing = BEGINNER;
  const greedy = sorted.map(() => {
    const [cheapest] = unseenSteps(index, standing);
    standing = impart(index, standing, { studied: [cheapest.program.id] });
    return cheapest;
  });
  const score = squaredCost(wholePath({ index, lessons: [] }, BEGINNER));
  expect(score).toBeLessThanOrEqual(0.75 * squaredCost(walk(index, new Set(), sorted)));
  expect(score).toBeLessThan(squaredCost(greedy));
});
