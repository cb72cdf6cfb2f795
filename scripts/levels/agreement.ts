/** Usage: node scripts/levels/agreement.ts COURSE… */
import { basename } from "node:path";
import { gradeCourse } from "../../src/course/grading/grade-course.ts";
import { wholePath } from "../../src/course/path/whole.ts";
import { BEGINNER } from "../../src/course/standing.ts";
import type { Course } from "../../src/course/types.ts";
import type { Chapter } from "../../src/course/syllabus/chapters.ts";
import { mean, readCourse } from "./read-course.ts";

/** Spearman's correlation between the order of `plan` and the author's chapters. */
function agreement(course: Course, chapters: readonly Chapter[]): number {
  const numbers = new Map(chapters.flatMap((it) => it.programs.map(({ id }) => [id, it.number])));
  const planned = wholePath(course, BEGINNER).flatMap((it) => numbers.get(it.program.id) ?? []);
  const [a, b] = [centredRanks(planned), centredRanks([...planned.keys()])];
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

function centredRanks(values: readonly number[]): number[] {
  return values.map((value) => values.reduce((sum, other) => sum + Math.sign(value - other), 0));
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, rank) => sum + value * (b[rank] ?? 0), 0);
}

function printRow(name: string, programs: string, scores: readonly number[]): void {
  console.log([name, programs, ...scores.map((score) => score.toFixed(2))].join("\t"));
}

console.log("Course\tPrograms\tWith levels\tWithout");
const rows: (readonly [number, number])[] = [];
for (const directory of process.argv.slice(2)) {
  const { index, chapters } = await readCourse(directory);
  const course = { index, lessons: [] };
  const graded = gradeCourse(course, new Map());
  const scores = [agreement(graded, chapters), agreement(course, chapters)] as const;
  rows.push(scores);
  printRow(basename(directory), String(chapters.flatMap((it) => it.programs).length), scores);
}
printRow("Mean", "", [mean(rows.map(([graded]) => graded)), mean(rows.map(([, plain]) => plain))]);
