import { findLine, joinLines } from "../lines.ts";
import type { Reader } from "../pieces.ts";

const LINK = /^ {0,3}\[[^[\]^][^[\]]*\]:\s*(<[^<>]*>|\S+)(\s+["'(].*["')])?\s*$/;
const ABBREVIATION = /^\*\[[^[\]]+\]:/;
const FOOTNOTE = /^ {0,3}\[\^[^[\]\s]+\]:/;
const ENDS_FOOTNOTE = /^\s*(```|~~~|:::|#|\[[^[\]]+\]:)/;

/** The definition of a link, an abbreviation or a footnote. */
export const readDefinition: Reader = ({ lines, at, text, line, inParagraph }) => {
  let end = at + 1;
  if (FOOTNOTE.test(text)) {
    const startsParagraph = (it: string, index: number): boolean =>
      /^ {0,3}\S/.test(it) && lines[index - 1]?.text.trim() === "";
    end = findLine(lines, end, (it, index) => ENDS_FOOTNOTE.test(it) || startsParagraph(it, index));
  } else if (inParagraph || !(LINK.test(text) || ABBREVIATION.test(text))) return undefined;
  const markdown = joinLines(lines.slice(at, end)).trimEnd();
  return { end, pieces: [{ kind: "prose", line, markdown, isDefinition: true }] };
};
