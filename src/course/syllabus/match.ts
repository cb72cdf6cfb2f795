import { endsLikeProgram } from "../../pipeline/names.ts";
import type { ProgramIndex } from "../../pipeline/program-index.ts";
import { HerbariumError, type Problem } from "../../model/problem.ts";
import type { Watchdog } from "../../model/watchdog.ts";
import { createFinder, type Finder } from "../patterns.ts";
import type { Course, Lesson } from "../types.ts";
import type { Entry, Syllabus } from "./types.ts";

interface MatchedEntry extends Entry {
  readonly ids: readonly number[];
}

export interface MatchedLesson extends Lesson {
  readonly tolerance: number | undefined;
  /** Which line gave which programs or taxa. */
  readonly entries: Readonly<Record<List, readonly MatchedEntry[]>>;
}

export interface MatchedCourse extends Course {
  readonly file: string;
  readonly title: string;
  readonly lessons: readonly MatchedLesson[];
  /** Entries that name no program, and so escape the check, and malformed patterns. */
  readonly errors: readonly Problem[];
  /** Entries that name no taxon, which can only make the check stricter. */
  readonly warnings: readonly Problem[];
}

type List = "studied" | "taught" | "assigned";

interface MatchOptions {
  readonly index: ProgramIndex;
  readonly watchdog: Watchdog;
  /** Tells a taxon that no program happens to feature from a misspelt one. */
  readonly isTaxon: (name: string) => boolean;
}

/** Finds the programs and taxa of each lesson. A faulty entry costs nothing but itself. */
export function matchSyllabus(syllabus: Syllabus, options: MatchOptions): MatchedCourse {
  const { file, title } = syllabus;
  const { index, watchdog, isTaxon } = options;
  const finder = createFinder(index, watchdog);
  const errors: Problem[] = [];
  const warnings: Problem[] = [];

  function find(list: List, { pattern, line }: Entry): { readonly id: number }[] {
    const found = list === "taught" ? finder.taxa(pattern) : finder.programs(pattern);
    if (found.length > 0) return found;
    if (list !== "taught") errors.push({ file, line, ...noProgram(pattern, finder) });
    else if (!isTaxon(pattern)) warnings.push({ file, line, ...noTaxon(pattern, finder) });
    return [];
  }

  function match(list: List, entry: Entry): MatchedEntry {
    try {
      return { ...entry, ids: find(list, entry).map(({ id }) => id) };
    } catch (error) {
      if (!(error instanceof HerbariumError)) throw error;
      errors.push({ ...error.problem, file, line: entry.line });
      return { ...entry, ids: [] };
    }
  }

  const lessons = syllabus.lessons.map((lesson): MatchedLesson => {
    const matchAll = (list: List): MatchedEntry[] => lesson[list].map((it) => match(list, it));
    const entries = {
      studied: matchAll("studied"),
      taught: matchAll("taught"),
      assigned: matchAll("assigned"),
    };
    const ids = (list: List): number[] => [...new Set(entries[list].flatMap(({ ids }) => ids))];
    const lists = { studied: ids("studied"), taught: ids("taught"), assigned: ids("assigned") };
    return { ...lesson, ...lists, entries };
  });
  return { file, title, index, lessons, errors, warnings };
}

function noProgram(pattern: string, finder: Finder): Problem {
  const message = `no program matches "${pattern}"`;
  if (!endsLikeProgram(pattern) && finder.taxa(pattern).length > 0) {
    return { message, hint: 'This is a concept: list it under "taught".' };
  }
  const hint = finder.suggest("program", pattern) ?? "Paths start from the folder of the programs.";
  return { message, hint };
}

function noTaxon(pattern: string, finder: Finder): Problem {
  const message = `no taxon matches "${pattern}"`;
  if (endsLikeProgram(pattern)) {
    return { message, hint: 'This is a program: list it under "studied".' };
  }
  const hint = finder.suggest("taxon", pattern) ?? '"herbarium tag" lists the taxa of a program.';
  return { message, hint };
}
