/** Links to the lines of the student's code. */
import { practice as text } from "virtual:herbarium/practice";
import type { Span } from "../../../../../src/model/tags.ts";
import { strings, t } from "../../../site/runtime.ts";
import { formatLines } from "../../../site/spans.ts";
import { lineAddress } from "../../../ui/editor/line-links.ts";
import { type Child, element } from "../../../ui/element.ts";
import { withCode } from "../../../ui/inline-code.ts";

/** Links that take the caret to these lines, each after a space. */
export function lineLinks(spans: readonly Span[]): Child[] {
  return spans.flatMap((span) => {
    const words = t(span[0] === span[1] ? strings.program.line : text.lines, {
      number: formatLines([span]),
    });
    return [" ", element("a", { href: lineAddress(span[0]) }, words)];
  });
}

/** A paragraph that starts with the line that it is about. */
export function onLine(line: number, words: string | Node): HTMLElement {
  const content = typeof words === "string" ? withCode(words) : [words];
  return element("p", {}, ...lineLinks([[line, line]]), text.colon, ...content);
}
