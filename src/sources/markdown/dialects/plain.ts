import { codePiece } from "../code.ts";
import { dedent, dedentAll, findLine, indentOf } from "../lines.ts";
import type { Reader } from "../pieces.ts";

const PROMPT = /^\s*>>>( |$)/;
const TABLE_RULE = /^\s*\+(?:[-=:]{2,}\+)+\s*$/;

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
