import { codePiece } from "../code.ts";
import { dedent, findLine, indentOf } from "../lines.ts";
import type { Reader } from "../pieces.ts";

const PROMPT = /^\s*>>>( |$)/;

/** An interactive session without a fence, which Markdown would read as nested quotes. */
export const readDoctest: Reader = ({ lines, at, text, line }) => {
  if (!PROMPT.test(text)) return undefined;
  const end = findLine(lines, at, (it) => /^\s*($|```)/.test(it));
  const session = lines.slice(at, end).map((it) => dedent(it, indentOf(text)));
  return { end, pieces: [codePiece(line, session, "pycon")] };
};
