/** The words for what went wrong in a run. */
import { practice as text } from "virtual:herbarium/practice";
import type { Span } from "../../../../../src/model/tags.ts";
import type { PythonError } from "../../../../../src/practice/types.ts";
import type { SyntaxFault } from "../../../../../src/python/fault.ts";
import { strings, t, urls } from "../../../site/runtime.ts";
import { formatLines } from "../../../site/spans.ts";
import { type Child, element } from "../../../ui/element.ts";
import { withCode } from "../../../ui/inline-code.ts";
import { sentence } from "../../../ui/notices.ts";
import { translateFault } from "../../../ui/translate-fault.ts";
import type { ExerciseFile } from "../format.ts";

const EXPLAINED = [
  ...(["NameError", "UnboundLocalError", "TypeError", "ValueError", "IndexError"] as const),
  ...(["KeyError", "AttributeError", "ZeroDivisionError", "RecursionError"] as const),
  ...(["FileNotFoundError", "EOFError"] as const),
];

/** Mistakes that every beginner makes, by the exception that they raise. */
const MISTAKES = [
  [/^TypeError: (?=.*\bstr\b).*\b(int|float)\b/, "inputIsText"],
  [/^ValueError: (invalid literal for int|could not convert string)/, "notANumber"],
  [/^(Type|Attribute)Error: .*'NoneType'/, "givesNone"],
] as const;

/** A quiet line, which says how things stand. */
export function status(words: string, ...after: readonly Child[]): HTMLElement {
  return element("p", { class: "hb-help" }, ...withCode(words), ...after);
}

/** Links that take the caret to these lines, each after a space. */
export function lineLinks(spans: readonly Span[]): Child[] {
  return spans.flatMap((span) => [
    " ",
    element(
      "a",
      { href: `#L${span[0]}` },
      t(strings.program.line, { number: formatLines([span]) }),
    ),
  ]);
}

export function explainFault(fault: SyntaxFault): HTMLElement[] {
  const { line, message, hint } = translateFault(fault);
  const cause = element("p", {}, ...lineLinks([[line, line]]), ": ", ...withCode(message));
  return hint ? [cause, sentence(hint)] : [cause];
}

export function explainError({ type, message, lines, lacks }: PythonError): Child[] {
  if (type === "Flood") return [sentence(text.flood)];
  const [place, ...callers] = lines.map((line): Span => [line, line]).reverse();
  const words = element("samp", {}, message ? `${type}: ${message}` : type);
  const [, mistake] = MISTAKES.find(([pattern]) => pattern.test(`${type}: ${message}`)) ?? [];
  const cause = mistake ?? EXPLAINED.find((it) => it === type);
  return [
    element("p", {}, ...(place ? [...lineLinks([place]), ": "] : []), words),
    lacks ? sentence(t(text.lacksNow, { module: lacks })) : cause && sentence(text[cause]),
    callers.length > 0 && sentence(text.calledFrom, ...lineLinks(callers)),
  ];
}

/** For an exercise that imports others whose solution is held back. */
export function ownImportsNote({ unsolved }: ExerciseFile): Child {
  const links = Object.entries(unsolved).flatMap(([file, path]) => [
    " ",
    element("a", { href: urls.program(path) }, file.slice(file.lastIndexOf("/") + 1)),
  ]);
  return links.length > 0 && status(text.importsOwn, ...links);
}
