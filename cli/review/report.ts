import { formatSpan } from "../../src/model/tags.ts";
import { spreadsheetCell } from "../shared/spreadsheet.ts";
import { counted } from "../../src/model/counted.ts";
import { spell, type Remark } from "./remarks.ts";

/** The review of one file. */
export interface Verdict {
  readonly file: string;
  readonly ok: boolean;
  readonly findings: readonly Remark[];
}

/** `ada.py:3: the message`, which editors take for a link, then the other lines. */
export function remarkLine(file: string, { lines, message }: Omit<Remark, "kind">): string {
  const [first, ...others] = lines;
  const rest = others.length > 0 ? `; also at ${others.map(formatSpan).join(", ")}` : "";
  return `${file}${first ? `:${formatSpan(first)}` : ""}: ${message}${rest}`;
}

export function textReport(verdicts: readonly Verdict[], passedOver: readonly string[]): string[] {
  const failed = verdicts.filter(({ ok }) => !ok);
  const outcome =
    passedOver.length > 0
      ? `${failed.length} failed, and ${counted(passedOver.length, "other file")} could not be reviewed`
      : failed.length > 0
        ? `${failed.length} failed`
        : "none fails";
  return [
    ...failed.flatMap(({ file, findings }) => [...findings.map((it) => remarkLine(file, it)), ""]),
    `Reviewed ${counted(verdicts.length, "submission")}: ${outcome}.`,
  ];
}

/** A row for each finding, and one for each file that has none. */
export function csvReport(verdicts: readonly Verdict[], passedOver: readonly string[]): string[] {
  const rows = verdicts.flatMap(({ file, ok, findings }) =>
    ok
      ? [[file, "ok", "", "", ""]]
      : findings.map(({ kind, rule, lines, message }) => {
          // A spreadsheet would take a bare `3-5` for a date.
          const places = lines.map((span) => `L${formatSpan(span)}`).join(" ");
          return [file, kind, spell(rule ?? ""), places, message];
        }),
  );
  const unread = passedOver.map((file) => [file, "unread", "", "", "was not reviewed"]);
  return [["file", "finding", "rule", "lines", "message"], ...rows, ...unread].map(csvRow);
}

export function csvRow(cells: readonly string[]): string {
  return cells.map(csvCell).join(",");
}

function csvCell(text: string): string {
  const safe = spreadsheetCell(text);
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
