import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { openCatalogue } from "../../src/catalogue/live.ts";
import { gradeCourse } from "../../src/course/grading/grade-course.ts";
import { wholePath } from "../../src/course/path/whole.ts";
import { BEGINNER } from "../../src/course/standing.ts";
import { ratingOf } from "../../src/pipeline/grading.ts";
import { workspace } from "../cli/run.ts";
import { indexOf, names, paths } from "./collection.ts";

const CONTENT = fileURLToPath(new URL("../../content", import.meta.url));

test("the demo course passes its own check, without a warning", () => {
  const { status, stdout, stderr } = workspace().run("check", CONTENT, "--strict");
  expect({ status, stderr, stdout }).toMatchObject({ status: 0, stderr: "" });
  expect(stdout).toMatch(/Checked \d\d assigned programs in \d\d lessons: none fails/);
});

test("without its syllabus, it is planned as a teacher would", async () => {
  const { programs } = await openCatalogue({ directory: CONTENT, cache: false }).refresh();
  const course = gradeCourse({ index: indexOf(programs), lessons: [] }, new Map());
  const steps = wholePath(course, BEGINNER);
  const expected = [
    "var/assignment",
    "flow/conditional",
    "flow/loop/while",
    "type/sequence/list",
    "type/non_sequence/dictionary",
    "def/subroutine/recursive",
    "def/class",
    "def/class/inheritance",
  ];
  const brought = names(steps.flatMap(({ untaught }) => untaught));
  expect(brought.filter((name) => expected.includes(name))).toEqual(expected);

  const keyConcepts = steps.map(({ program }) => ratingOf(course.index, program.id).keyConcepts);
  expect(new Set(keyConcepts.map(({ length }) => length))).toEqual(new Set([1, 2, 3]));
  const recursive = keyConcepts.filter((_, rank) => paths(steps)[rank].startsWith("recursion/"));
  expect(recursive.length).toBeGreaterThan(5);
  for (const concepts of recursive) expect(concepts).toContain("def/subroutine/recursive");
});

test.each([
  ["lists/", "type/sequence/list"],
  ["dictionaries/", "type/non_sequence/dictionary"],
])("each exercise of %s features %s", async (folder, type) => {
  const { programs } = await openCatalogue({ directory: CONTENT, cache: false }).refresh();
  const own = programs.filter(({ path, hasCode }) => path.startsWith(folder) && hasCode);
  expect(own.length).toBeGreaterThan(5);
  const lacking = own.filter(({ taxa }) => ![...taxa.keys()].some((it) => it.startsWith(type)));
  expect(lacking.map(({ path }) => path)).toEqual([]);
});
