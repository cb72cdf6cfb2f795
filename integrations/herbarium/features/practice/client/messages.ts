/** Notices, and the words for what went wrong in a run. */
import { practice as text } from "virtual:herbarium/practice";
import type { Span } from "../../../../../src/model/tags.ts";
import type { PythonError } from "../../../../../src/practice/types.ts";
import type { SyntaxFault } from "../../../../../src/python/fault.ts";
import { strings, t } from "../../../site/runtime.ts";
import { formatLines } from "../../../site/spans.ts";
import { type Child, element } from "../../../ui/element.ts";
import { withCode } from "../../../ui/inline-code.ts";
import { translateFault } from "../../../ui/translate-fault.ts";

const EXPLAINED = [
  ...(["NameError", "UnboundLocalError", "TypeError", "ValueError", "IndexError"] as const),
  ...(["KeyError", "AttributeError", "ZeroDivisionError", "RecursionError"] as const),
  ...(["FileNotFoundError", "EOFError"] as const),
];

export function notice(...children: readonly Child[]): HTMLElement {
  return element("div", { class: "hb-notice" }, ...children);
}

export function danger(...children: readonly Child[]): HTMLElement {
  return element("div", { class: "hb-notice hb-danger" }, ...children);
}

/** A paragraph of interface text, whose parts between backticks are code. */
export function sentence(words: string, ...after: readonly Child[]): HTMLElement {
  return element("p", {}, ...withCode(words), ...after);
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
  const explained = EXPLAINED.find((it) => it === type);
  return [
    element("p", {}, ...(place ? [...lineLinks([place]), ": "] : []), words),
    lacks ? sentence(t(text.lacksNow, { module: lacks })) : explained && sentence(text[explained]),
    type === "TypeError" &&
      /\bstr\b/.test(message) &&
      /\b(int|float)\b/.test(message) &&
      sentence(text.inputIsText),
    callers.length > 0 && sentence(text.calledFrom, ...lineLinks(callers)),
  ];
}
