import { loadCourse } from "../../src/catalogue/load-course.ts";
import type { Catalogue } from "../../src/catalogue/types.ts";
import { type Assignment, findUnpractised, priceAssignments } from "../../src/course/check.ts";
import type { Problem, Warn } from "../../src/model/problem.ts";
import { type RatingJson, ratingJson } from "../../src/pipeline/grading.ts";
import { withGrades } from "../course/descriptions.ts";
import { type Lack, lackFinder } from "./lacks.ts";
import type { CourseSettings } from "../course/settings.ts";

/** What the check finds in a syllabus, as `--json` prints it. */
export interface Audit {
  readonly file: string;
  readonly lessons: readonly string[];
  /** How many assignments were checked. */
  readonly assigned: number;
  /** The assignments above their tolerance, and those that only it lets through. */
  readonly untaught: readonly Untaught[];
  readonly tolerated: readonly Untaught[];
  /** The assignments that use names which the class has not met. None fails for that. */
  readonly newNames: readonly Needy[];
  readonly unpractised: readonly {
    readonly concept: string;
    readonly lesson: number;
    readonly line: number;
    /** The studied program that brings it, or `null` if it is listed under `taught`. */
    readonly program: string | null;
  }[];
}

interface Needy extends Pick<Assignment, "lesson" | "line">, RatingJson {
  readonly program: string;
  readonly concepts: readonly Lack[];
}

export interface Untaught extends Needy, Pick<Assignment, "cost" | "tolerance" | "strategy"> {}

export function auditSyllabus(
  file: string,
  settings: CourseSettings,
  { programs, tagSettings }: Catalogue,
  warn: Warn,
): { audit: Audit; errors: readonly Problem[] } {
  const course = withGrades(loadCourse(file, programs), settings, tagSettings, warn);
  const assignments = priceAssignments(course, settings.cost, settings.tolerance);
  for (const warning of course.warnings) warn(warning);
  for (const { program, line } of assignments.filter(({ program }) => !program.valid)) {
    const message = `${program.path} has no valid Python code, so it cannot be checked`;
    warn({ file, line, message, hint: "Give it a working solution." });
  }

  const priced = assignments.filter(({ cost }) => cost > 0);
  const lacksOf = lackFinder(course, programs, settings.directory);
  const mention = ({ program, lesson, line }: Assignment): Omit<Needy, "concepts"> => {
    return { program: program.path, lesson, line, ...ratingJson(course.index, program.id) };
  };
  const needy = priced
    .filter(({ untaught }) => untaught.length > 0)
    .map((it): Untaught => {
      const { untaughtCost: cost, tolerance, strategy } = it;
      return { ...mention(it), cost, tolerance, strategy, concepts: lacksOf(it, it.untaught) };
    });
  const newNames = priced.flatMap((it) => {
    const names = it.missing.filter((concept) => !it.untaught.includes(concept));
    return names.length > 0 ? { ...mention(it), concepts: lacksOf(it, names) } : [];
  });
  const audit: Audit = {
    file,
    lessons: course.lessons.map(({ title }) => title),
    assigned: assignments.filter(({ program }) => program.valid).length,
    untaught: needy.filter(({ cost, tolerance }) => cost > tolerance),
    tolerated: needy.filter(({ cost, tolerance }) => cost <= tolerance),
    newNames,
    unpractised: findUnpractised(course, settings.cost).map((it) => ({
      ...it,
      program: it.program?.path ?? null,
    })),
  };
  return { audit, errors: course.errors };
}
