import { join } from "node:path";
import { loadCourse } from "../../src/catalogue/load-course.ts";
import type { Program } from "../../src/catalogue/types.ts";
import { type Assignment, findUnpractised, priceAssignments } from "../../src/course/check.ts";
import { arrivals } from "../../src/course/standing.ts";
import { formatSpan, type Span } from "../../src/model/tags.ts";
import type { Problem, Warn } from "../../src/model/problem.ts";
import { loadCatalogue } from "../shared/tagging-flags.ts";
import type { CourseSettings } from "./settings.ts";

/** What the check finds in a syllabus, as `--json` prints it. */
export interface Audit {
  readonly file: string;
  readonly lessons: readonly string[];
  /** How many assignments were checked. */
  readonly assigned: number;
  /** The assignments above their tolerance, and those that only it lets through. */
  readonly untaught: readonly Untaught[];
  readonly tolerated: readonly Untaught[];
  readonly unpractised: readonly {
    readonly concept: string;
    readonly lesson: number;
    readonly line: number;
    /** The studied program that brings it, or `null` if it is listed under `taught`. */
    readonly program: string | null;
  }[];
}

export interface Untaught extends Pick<Assignment, "lesson" | "line" | "cost" | "tolerance"> {
  readonly program: string;
  readonly concepts: readonly Lack[];
}

interface Lack {
  readonly taxon: string;
  /** That of the program, or of the one that it imports and that features the taxon. */
  readonly file: string;
  /** Lines of that file. */
  readonly lines: readonly Span[];
  /** The lesson that brings it. */
  readonly lesson: number | null;
}

export async function auditSyllabus(
  file: string,
  settings: CourseSettings,
  warn: Warn,
): Promise<{ audit: Audit; errors: readonly Problem[] }> {
  const { programs } = await loadCatalogue(settings.directory, settings, warn);
  const byPath = new Map(programs.map((program) => [program.path, program]));
  const course = loadCourse(file, programs);
  const arrival = arrivals(course);
  const assignments = priceAssignments(course, settings.tolerance);
  for (const warning of course.warnings) warn(warning);
  for (const { program, line } of assignments.filter(({ program }) => !program.valid)) {
    const message = `${program.path} has no valid Python code, so it cannot be checked`;
    warn({ file, line, message, hint: "Give it a working solution." });
  }

  function lackOf(taxon: string, path: string): Lack[] {
    const candidates = [path, ...(byPath.get(path)?.importations ?? [])];
    const holder = candidates.map((it) => byPath.get(it)).find((it) => it?.taxa.has(taxon));
    if (!holder) return [];
    const place = { file: join(settings.directory, holder.path), lines: linesOf(holder, taxon) };
    return [{ taxon, ...place, lesson: arrival.get(taxon) ?? null }];
  }

  const needy = assignments
    .filter(({ cost }) => cost > 0)
    .map(({ program: { path }, missing, ...rest }): Untaught => {
      return {
        program: path,
        ...rest,
        concepts: missing.flatMap(({ name }) => lackOf(name, path)),
      };
    });
  const audit: Audit = {
    file,
    lessons: course.lessons.map(({ title }) => title),
    assigned: assignments.filter(({ program }) => program.valid).length,
    untaught: needy.filter(({ cost, tolerance }) => cost > tolerance),
    tolerated: needy.filter(({ cost, tolerance }) => cost <= tolerance),
    unpractised: findUnpractised(course).map((it) => ({
      ...it,
      program: it.program?.path ?? null,
    })),
  };
  return { audit, errors: course.errors };
}

/** Spans count lines of the cleaned source. A teacher opens the file. */
function linesOf({ taxa, lineMap, fileLines }: Program, taxon: string): Span[] {
  const inFile = (cleaned: number): number => {
    const line = lineMap[cleaned - 1] ?? lineMap.at(-1) ?? 1;
    return fileLines?.[line - 1] ?? line;
  };
  const spans = (taxa.get(taxon) ?? []).map(([start, end]): Span => [inFile(start), inFile(end)]);
  return [...new Map(spans.map((span) => [formatSpan(span), span])).values()];
}
