import type { Problem, Warn } from "../model/problem.ts";
import { hintText } from "../python/hint-marker.ts";
import type { Comment } from "../python/types.ts";
import type { CleanedLines } from "./cleaned-lines.ts";
import { withoutRules } from "./rule-hints.ts";
import type { Span } from "../model/tags.ts";

/** A teacher's request to add or delete a tag. */
export interface Hint {
  readonly action: "add" | "delete";
  readonly tag: string;
  readonly span: Span;
  /** Where it is written. */
  readonly line: number;
}

/** One word of a hint comment: `tag`, `-tag`, `+tag...` or `...tag`. */
interface Word {
  readonly action: Hint["action"];
  readonly tag: string;
  readonly role: "whole" | "opening" | "closing";
  readonly comment: Comment;
}

const WORD = /^(?:(?<closes>\.\.\.|…)|(?<sign>[-+]))?(?<tag>[\p{L}\p{N}_].*?)(?<opens>\.\.\.|…)?$/u;

/** Reads the hints of a program. A faulty one is reported and left out. */
export function readHints(comments: readonly Comment[], lines: CleanedLines, warn: Warn): Hint[] {
  const hints: Hint[] = [];
  const open: Word[] = [];
  const accept = ({ action, tag, comment }: Word, span: Span): void => {
    hints.push({ action, tag, span, line: comment.line });
  };

  for (const word of comments.flatMap((comment) => wordsOf(comment, warn))) {
    const { line, alone } = word.comment;
    if (word.role === "opening") open.push(word);
    else if (word.role === "closing") {
      const opening = takeLast(open, word.tag);
      if (opening) accept(opening, spanBetween(opening.comment.line, line, lines));
      else warn(neverOpened(word));
    } else if (alone) accept(word, [1, lines.count]);
    else if (lines.isKept(line)) accept(word, spanBetween(line, line, lines));
    else warn(cleanedAway(word));
  }
  for (const word of open) warn(neverClosed(word));
  return hints;
}

function wordsOf(comment: Comment, warn: Warn): Word[] {
  // A second `#` starts an ordinary comment, such as `# noqa`.
  const [text = ""] = hintText(comment.text)?.split(/\s#/) ?? [];
  return (withoutRules(text).match(/\S+/g) ?? []).flatMap((spelling): Word[] => {
    const { closes, sign, tag, opens } = WORD.exec(spelling)?.groups ?? {};
    if (tag === undefined || (closes && opens)) {
      warn(malformed(spelling, comment));
      return [];
    }
    const action = sign === "-" ? "delete" : "add";
    if (closes) return [{ action, tag, role: "closing", comment }];
    return [{ action, tag, role: opens ? "opening" : "whole", comment }];
  });
}

function takeLast(open: Word[], tag: string): Word | undefined {
  const index = open.findLastIndex((word) => word.tag === tag);
  return index < 0 ? undefined : open.splice(index, 1)[0];
}

function spanBetween(first: number, last: number, lines: CleanedLines): Span {
  const end = lines.atOrBefore(last);
  return [Math.min(lines.atOrAfter(first), end), end];
}

function malformed(spelling: string, { line }: Comment): Problem {
  const hint = "Write tag to add it, -tag to delete it, or tag... and later ...tag for a span.";
  return { line, message: `malformed hint "${spelling}"`, hint };
}

function neverOpened({ tag, comment: { line } }: Word): Problem {
  const hint = `Write "${tag}..." on the first line of its span.`;
  return { line, message: `the hint "...${tag}" closes nothing`, hint };
}

function neverClosed({ tag, comment: { line } }: Word): Problem {
  const hint = `Write "...${tag}" on the last line of its span.`;
  return { line, message: `the hint "${tag}..." is never closed`, hint };
}

function cleanedAway({ tag, comment: { line } }: Word): Problem {
  const hint = "Move it to a line of code, or to a line of its own to tag the whole program.";
  return { line, message: `the hint "${tag}" is on a line that cleaning removes`, hint };
}

/** The warning for a deletion that met no label. */
export function deletesNothing({ tag, line }: Hint): Problem {
  const hint = /^\w+\//.test(tag)
    ? "A hint cannot delete a taxon: delete the label that it comes from."
    : "A deletion needs the label's whole name and span: see `herbarium tag --labels`.";
  return { line, message: `the hint "-${tag}" deletes nothing`, hint };
}
