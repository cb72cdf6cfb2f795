import { codePiece } from "../code.ts";
import { dedent, dedentAll, findLine, indentOf, type Line } from "../lines.ts";
import type { Reader } from "../pieces.ts";

const PROMPT = /^\s*>>>( |$)/;
const TABLE_RULE = /^\s*\+(?:[-=:]{2,}\+)+\s*$/;
const COMMAND = /^\s*(\$ (python|\.\/)|In \[\d+\]:)/;
const RULE = /^[\s=-]*[=-]{3}[\s=-]*$/;
const OPEN_DATA = /^\s*(\w+ = )?[[{]\s*($|["'\d[{(])/;
/** In lines. */
const LONGEST_DATA = 200;

/** A table drawn with `+` and `-`, as in Pandoc and reStructuredText, is shown as it is drawn. */
export const readDrawnTable: Reader = ({ lines, at, text, line }) => {
  if (!TABLE_RULE.test(text)) return undefined;
  const end = findLine(lines, at, (it) => !/^\s*[+|]/.test(it));
  return { end, pieces: [codePiece(line, dedentAll(lines.slice(at, end)), "text")] };
};

/** An interactive session without a fence, which Markdown would read as nested quotes. */
export const readDoctest: Reader = ({ lines, at, text, line }) => {
  if (!PROMPT.test(text)) return undefined;
  const end = findLine(lines, at, (it) => /^\s*($|```)/.test(it));
  const session = lines.slice(at, end).map((it) => dedent(it, indentOf(text)));
  return { end, pieces: [codePiece(line, session, "pycon")] };
};

/** A docstring lays out data, columns and commands by hand, and expects them to stay as typed. */
export const readDisplay: Reader = ({ lines, at, text, line }) => {
  const next = lines[at + 1]?.text ?? "";
  let end: number | undefined;
  if (COMMAND.test(text)) end = findLine(lines, at, (it) => it.trim() === "");
  else if (hasColumns(text) && hasColumns(next))
    end = findLine(lines, at, (it) => !hasColumns(it) && !RULE.test(it));
  else if (OPEN_DATA.test(text)) end = dataEnd(lines, at);
  return end
    ? { end, pieces: [codePiece(line, dedentAll(lines.slice(at, end)), "text")] }
    : undefined;
};

/** A table of Markdown has bars, and a sentence may be followed by several spaces. */
const hasColumns = (text: string): boolean => !text.includes("|") && /[^\s.] {3,}\S/.test(text);

/** The index after the line where all brackets are closed, if that is later in the paragraph. */
function dataEnd(lines: readonly Line[], at: number): number | undefined {
  let depth = 0;
  const last = findLine(lines, at, (text, index) => {
    depth += text.split(/[[{(]/).length - text.split(/[\]})]/).length;
    return depth <= 0 || text.trim() === "" || index > at + LONGEST_DATA;
  });
  return depth <= 0 && last > at ? last + 1 : undefined;
}
