import { dedent, indentOf, isBlank, findLine, type Line } from "../lines.ts";
import { enclose, isPlainProse, type Reader } from "../pieces.ts";
import { indentedEnd } from "./indented.ts";

const MARKER = /^(\s*)([-*+]|\d{1,9}[.)])(?:[ \t]{1,4}(?=\S)|[ \t]|$)/;
const RULE = /^\s*([-*_])(\s*\1){2,}\s*$/;

interface Item {
  readonly marker: string;
  readonly body: readonly Line[];
  readonly end: number;
}

/** A list stays in its prose, unless it holds code or a box: each item is then a container. */
export const readList: Reader = ({ lines, at, inParagraph, read }) => {
  const first = readItem(lines, at);
  // Within a paragraph, "2024." ends a sentence and a lone dash underlines it.
  if (!first || (inParagraph && (/^\d{3}/.test(first.marker) || isBlank(first.body[0]))))
    return undefined;
  const start = Number.parseInt(first.marker);
  const items = [first];
  let { end } = first;
  for (;;) {
    const item = readItem(
      lines,
      findLine(lines, end, (text) => text.trim() !== ""),
    );
    if (!item || item.marker.at(-1) !== first.marker.at(-1)) break;
    items.push(item);
    end = item.end;
  }

  const contents = items.map(({ body }) => read(body));
  const isEmptied = items.some(({ body }, i) => contents[i]?.length === 0 && !body.every(isBlank));
  if (!isEmptied && contents.flat().every(isPlainProse)) return { end };
  const pieces = contents.flatMap((content, rank) => {
    const name = Number.isNaN(start) ? "-" : String(start + rank);
    return enclose({ name, role: "item" }, content);
  });
  return { end, pieces };
};

function readItem(lines: readonly Line[], at: number): Item | undefined {
  const first = lines[at];
  const [margin, indent = "", marker] = MARKER.exec(first?.text ?? "") ?? [];
  if (!first || !margin || !marker || RULE.test(first.text)) return undefined;
  // Authors indent by two or by four, whatever the width of the marker.
  const least = indentOf(indent) + 2;
  let end = indentedEnd(lines, at + 1, least);
  while (continuesLazily(lines, end)) end = indentedEnd(lines, end + 1, least);
  const width = indentOf(indent) + margin.length - indent.length;
  const rest = lines.slice(at + 1, end).map((line) => dedent(line, width));
  const body = [{ text: first.text.slice(margin.length), line: first.line }, ...rest];
  return { marker, body, end };
}

/** A sentence may go on at the start of the next line, without the margin of its item or quote. */
export function continuesLazily(lines: readonly Line[], at: number): boolean {
  const before = lines[at - 1]?.text ?? "";
  return (
    /^\s*\p{L}/u.test(lines[at]?.text ?? "") && /\p{L}/u.test(before) && !/```|~~~/.test(before)
  );
}
