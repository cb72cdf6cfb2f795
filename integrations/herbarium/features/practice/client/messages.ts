/** The words for what went wrong in a run. */
import { practice as text } from "virtual:herbarium/practice";
import type { PythonError } from "../../../../../src/practice/types.ts";
import type { SyntaxFault } from "../../../../../src/python/fault.ts";
import { t, urls } from "../../../site/runtime.ts";
import { type Child, element } from "../../../ui/element.ts";
import { withCode } from "../../../ui/inline-code.ts";
import { sentence } from "../../../ui/notices.ts";
import { translateFault } from "../../../ui/translate-fault.ts";
import type { ExerciseFile } from "../format.ts";
import { mistakeView, valuesView } from "./explanations.ts";
import { lineLinks, onLine } from "./lines.ts";

const EXPLAINED = [
  ...(["NameError", "UnboundLocalError", "TypeError", "ValueError", "IndexError"] as const),
  ...(["KeyError", "AttributeError", "ZeroDivisionError", "RecursionError"] as const),
  ...(["FileNotFoundError", "EOFError", "AssertionError"] as const),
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

export function explainFault(fault: SyntaxFault): HTMLElement[] {
  const { line, message, hint } = translateFault(fault);
  return hint ? [onLine(line, message), sentence(hint)] : [onLine(line, message)];
}

export function explainError(error: PythonError): Child[] {
  const { type, message, lines, values, mistake } = error;
  if (type === "Flood") return [sentence(text.flood)];
  if (type === "Runaway") return [sentence(text.runaway)];
  const [line, ...callers] = lines.toReversed();
  const words = element("samp", {}, message ? `${type}: ${message}` : type);
  return [
    line ? onLine(line, words) : element("p", {}, words),
    values && valuesView(values),
    mistake ? mistakeView(mistake, line) : usualCause(error),
    callers.length > 0 && sentence(text.calledFrom, ...lineLinks(callers.map((it) => [it, it]))),
  ];
}

function usualCause({ type, message, lacks }: PythonError): Child {
  if (lacks) return sentence(t(text.lacksNow, { module: lacks }));
  const [, mistake] = MISTAKES.find(([pattern]) => pattern.test(`${type}: ${message}`)) ?? [];
  const cause = mistake ?? EXPLAINED.find((it) => it === type);
  return cause && sentence(text[cause]);
}

/** For an exercise that imports others whose solution is held back. */
export function ownImportsNote({ unsolved }: ExerciseFile): Child {
  const links = Object.entries(unsolved).flatMap(([file, path]) => [
    " ",
    element("a", { href: urls.program(path) }, file.slice(file.lastIndexOf("/") + 1)),
  ]);
  return links.length > 0 && status(text.importsOwn, ...links);
}
