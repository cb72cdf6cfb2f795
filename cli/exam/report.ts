import type { Exam, Gap } from "../../src/course/exam.ts";
import { counted } from "../../src/model/counted.ts";
import type { IndexedTaxon, ProgramIndex } from "../../src/pipeline/program-index.ts";
import { abridged, columns, stepJson } from "../course/print.ts";

const CONCEPTS_SHOWN = 3;

/** An exam as `--json` prints it. */
export function examJson(index: ProgramIndex, { questions, gaps }: Exam): object {
  return {
    programs: questions.map((question) => ({
      ...stepJson(index, question),
      covers: question.covers,
    })),
    uncovered: gaps.map((gap) => ({
      concept: gap.topic,
      reason: gap.reason,
      ...(gap.reason === "untaught" && { lesson: gap.lesson ?? null }),
      ...(gap.reason === "out of reach" && { nearest: stepJson(index, gap.nearest) }),
    })),
  };
}

/** An exam as a table, then why any of the `total` concepts asked for is left out. */
export function examLines({ questions, gaps }: Exam, total: number, after: number): string[] {
  const rows = questions.map(({ program, covers, missing, untaught }) => {
    const names = missing.filter((concept) => !untaught.includes(concept));
    const tests = covers.join(", ") + remark("untaught", untaught) + remark("new names", names);
    return [program.path, counted(program.sloc, "line"), tests];
  });
  const reasons = gaps.map((gap) => [gap.topic, explain(gap)]);
  const covered = `${total - gaps.length} of ${counted(total, "concept")}`;
  return [
    ...(rows.length > 0 ? [...columns([["Program", "Size", "Tests"], ...rows]), ""] : []),
    ...(gaps.length > 0 ? ["Not covered:", ...columns(reasons, "  "), ""] : []),
    `After lesson ${after}: ${covered} covered by ${counted(rows.length, "program")}.`,
  ];
}

function remark(heading: string, concepts: readonly IndexedTaxon[]): string {
  const names = concepts.map(({ name }) => name);
  return names.length > 0 ? ` (${heading}: ${abridged(names, CONCEPTS_SHOWN)})` : "";
}

function explain(gap: Gap): string {
  switch (gap.reason) {
    case "unused":
      return "no program features it";
    case "seen":
      return "each program that features it is studied, assigned or left out";
    case "no room":
      return "it would take a greater --size";
    case "untaught":
      return gap.lesson === undefined ? "no lesson teaches it" : `it comes in lesson ${gap.lesson}`;
    case "out of reach": {
      const { program, untaught } = gap.nearest;
      const names = untaught.map(({ name }) => name);
      return `the nearest program, ${program.path}, also needs ${abridged(names, CONCEPTS_SHOWN)}`;
    }
  }
}
