import { kramdownClasses } from "../attributes.ts";
import { findLine } from "../lines.ts";
import { enclose, isPlainProse, type Reader } from "../pieces.ts";
import { continuesLazily } from "./lists.ts";

const MARGIN = /^\s*> ?/;
/** GitHub's `[!NOTE]`, and Obsidian's `[!tip]- Title`, which is folded. */
const ALERT = /^\s*\[!([\w-]+)\](-?)\+?(.*)$/;

/** A quote, which is a box if it opens as an alert or if kramdown gives it a class below. */
export const readQuote: Reader = ({ lines, at, text, read }) => {
  if (!MARGIN.test(text)) return undefined;
  const end = findLine(
    lines,
    at + 1,
    (it, index) => !MARGIN.test(it) && !continuesLazily(lines, index),
  );
  const body = lines.slice(at, end).map((it) => ({ ...it, text: it.text.replace(MARGIN, "") }));

  const [, alert, fold, title] = ALERT.exec(body[0]?.text ?? "") ?? [];
  if (alert) {
    const box = { name: alert.toLowerCase(), title, isFolded: fold === "-" };
    return { end, pieces: enclose(box, read(body.slice(1))) };
  }
  const content = read(body);
  const name = kramdownClasses(lines[end]?.text)?.[0];
  if (name) return { end: end + 1, pieces: enclose({ name, heading: "title" }, content) };
  if (content.every(isPlainProse)) return { end };
  return { end, pieces: enclose({ name: "quote", role: "quote" }, content) };
};
