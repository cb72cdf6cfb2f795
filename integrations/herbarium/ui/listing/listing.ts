import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Program } from "../../../../src/catalogue/types.ts";
import type { Highlight } from "../../../../src/python/types.ts";
import { withoutHint } from "./hints.ts";
import { highlightedLines, joinLines } from "./lines.ts";
import { statementLines } from "./statement-lines.ts";

/** The HTML inside a `<code>` element. */
export function codeHtml(
  code: string,
  highlights: readonly Highlight[],
  showsHints = false,
): string {
  const lines = highlightedLines(code, highlights);
  return toHtml(
    joinLines(showsHints ? lines : lines.map(withoutHint).filter((it) => it !== undefined)),
  );
}

/**
 * The same for a script, less its hints and its statement. Each line keeps the number that it has
 * in the file, and an anchor. CSS draws the numbers, so they are never copied.
 */
export function listingHtml(program: Program): string {
  const lines = shownLines(program);
  const contents = toHtml(joinLines(lines.map((line) => line ?? []))).split("\n");
  // These tags hold only numbers. As a tree, they would take most of the time of a program's page.
  const rows = lines.map((line, index) => {
    const number = index + 1;
    if (!line) return toHtml(omittedLine(number));
    const fault = number === program.fault?.line ? " data-fault" : "";
    const anchor = `<a href="#L${number}" aria-label="${number}"></a>`;
    return `<span id="L${number}"${fault}>${anchor}${contents[index]}\n</span>`;
  });
  return rows.join("");
}

/** What a link to a line that is left out leads to. */
export function omittedLine(number: number): Element {
  const properties = { className: ["hb-gap"], id: `L${number}` };
  return { type: "element", tagName: "span", properties, children: [] };
}

/** A line that is left out takes with it the blank lines that only set it apart. */
function shownLines(program: Program): (ElementContent[] | undefined)[] {
  const [first, last] = statementLines(program) ?? [0, 0];
  const lines = highlightedLines(program.code, program.highlights).map((line, index) =>
    first <= index + 1 && index + 1 <= last ? undefined : withoutHint(line),
  );
  const end = lines.findLastIndex((line) => line?.length);
  let isAfterCode = false;
  let isAfterOmission = false;
  return lines.map((line, index) => {
    if (!line) isAfterOmission = true;
    else if (line.length > 0) [isAfterCode, isAfterOmission] = [true, false];
    else if (index > end || (isAfterOmission && !isAfterCode)) return undefined;
    else isAfterCode = false;
    return line;
  });
}
