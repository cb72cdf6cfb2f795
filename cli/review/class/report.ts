import { basename } from "node:path";
import { counted } from "../../../src/model/counted.ts";
import { groupBy } from "../../../src/model/group-by.ts";
import { columns } from "../../course/print.ts";
import { spell } from "../remarks.ts";
import { csvRow, remarkLine } from "../report.ts";
import { STATUSES, type Finding, type Outcome } from "./judge-work.ts";
import type { PassedOver } from "./work/own-work.ts";

/** One student, as `--json` prints it. */
export interface Row {
  readonly student: string;
  /** The number that Moodle or Canvas gave. */
  readonly id: string | null;
  readonly exercises: readonly Outcome[];
  readonly passedOver: readonly PassedOver[];
}

/** A rule, with the number of students who broke it. */
export interface BrokenRule extends Pick<Finding, "kind" | "rule" | "message"> {
  readonly exercise: string;
  readonly students: number;
}

const RULES_SHOWN = 10;

/** Most broken first. */
export function brokenRules(rows: readonly Row[]): BrokenRule[] {
  const breaches = rows.flatMap(({ student, exercises }) =>
    exercises.flatMap(({ exercise, findings }) =>
      findings.filter(({ rule }) => rule !== null).map((it) => ({ ...it, student, exercise })),
    ),
  );
  const groups = groupBy(breaches, (it) => [it.exercise, it.kind, spell(it.rule ?? "")].join("\n"));
  const rules = [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map(({ exercise, kind, rule, message }) => ({
      exercise,
      kind,
      rule,
      message: message.replace(/, in cell \d.*/, ""),
      students: new Set(group.map(({ student }) => student)).size,
    })),
  );
  return rules.sort((a, b) => b.students - a.students);
}

/** What is wrong for each student, a table of the class, then the rules that it broke most. */
export function textReport(rows: readonly Row[], exercises: readonly string[]): string[] {
  const about = (exercise: string): string => (exercises.length > 1 ? `, ${exercise}` : "");
  const details = rows.flatMap(({ student, exercises: outcomes }) =>
    outcomes
      .filter(({ findings }) => findings.length > 0)
      .flatMap(({ exercise, findings }) => [
        student + about(exercise),
        ...findings.map((it) => `  ${findingLine(it)}`),
        "",
      ]),
  );
  const table = rows.map((row) => [row.student, ...row.exercises.map(({ status }) => status)]);
  const totals = exercises.map((exercise, rank) => {
    const byStatus = groupBy(rows, (row) => row.exercises[rank]?.status);
    const counts = STATUSES.filter((it) => byStatus.has(it)).map(
      (it) => `${byStatus.get(it)?.length} ${it}`,
    );
    return `Reviewed ${counted(rows.length, "student")}${about(exercise)}: ${counts.join(", ")}.`;
  });
  const broken = brokenRules(rows)
    .slice(0, RULES_SHOWN)
    .map(({ students, message, exercise }) => [
      counted(students, "student"),
      message + about(exercise),
    ]);
  return [
    ...details,
    ...columns([["student", ...exercises], ...table]),
    "",
    ...totals,
    ...(broken.length > 0 ? ["", "Rules broken most:", ...columns(broken, "  ")] : []),
  ];
}

/** A row for each student and a column for each exercise. */
export function csvReport(rows: readonly Row[], exercises: readonly string[]): string[] {
  const cells = rows.map(({ student, id, exercises: outcomes }) => {
    const findings = outcomes.flatMap(({ exercise, findings: all }) =>
      all.map((it) => (exercises.length > 1 ? `${exercise}: ` : "") + findingLine(it, basename)),
    );
    return [student, ...outcomes.map(({ status }) => status), id ?? "", findings.join(" | ")];
  });
  const text = [["student", ...exercises, "id", "findings"], ...cells].map(csvRow).join("\n");
  // Without a byte order mark, Excel garbles accented names.
  return [/\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text];
}

function findingLine(finding: Finding, show = (file: string): string => file): string {
  return finding.file === null ? finding.message : remarkLine(show(finding.file), finding);
}
