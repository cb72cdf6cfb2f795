import type { Cell } from "../cells.ts";
import type { CodeLine } from "../document.ts";
import { exerciseTitleOf } from "./signs.ts";

const DOCSTRING = /^[ru]?("""|''')/;
const RULE = /^#[\s#=*~_+-]*$/;

type MakeCell = (type: Cell["type"], lines: readonly CodeLine[]) => Cell;

/** Cuts a script at each `# Exercise 1`. The comments under that line, or a docstring, are its text. */
export function commentCells(lines: readonly CodeLine[], cell: MakeCell): Cell[] {
  const starts = lines.flatMap(({ text }, at) => (exerciseTitleOf(text) ? at : []));
  const sections = starts.map((start, rank) => lines.slice(start, starts[rank + 1]));
  return [
    ...textThenCode(lines.slice(0, starts[0]), cell),
    ...sections.flatMap(([mark, ...rest]) => [
      cell("markdown", mark ? [{ ...mark, text: `## ${exerciseTitleOf(mark.text)}` }] : []),
      ...textThenCode(rest, cell),
    ]),
  ];
}

function textThenCode(lines: readonly CodeLine[], cell: MakeCell): Cell[] {
  const written = lines.filter(({ text }) => !RULE.test(text) && !/^#(!|.*coding[:=])/.test(text));
  const body = written.slice(
    Math.max(
      0,
      written.findIndex(({ text }) => text.trim()),
    ),
  );
  const quotes = DOCSTRING.exec(body[0]?.text ?? "")?.[1];
  const closes = ({ text }: CodeLine, at: number): boolean =>
    text.split(quotes ?? "").length > (at === 0 ? 2 : 1);
  const after = quotes ? body.findIndex(closes) + 1 : body.findIndex(({ text }) => text[0] !== "#");
  const end = after < 0 ? body.length : after;
  const margin = quotes ? /^[ru]?("""|''')|("""|''')\s*$/g : /^#+ ?/;
  const text = body.slice(0, end).map((it) => ({ ...it, text: it.text.replace(margin, "") }));
  return [cell("markdown", text), cell("code", body.slice(end))];
}
