/** The cells, fences and comments with which Otter Assign cuts a notebook into blocks. */
import { isCell } from "../../../formats/blocks.ts";
import type { PlacedPart } from "../../../formats/document.ts";
import type { PartClaim } from "../../claims.ts";
import { hasSolutionMarker } from "../../habits/solution-markers.ts";

const BOUNDARY = /^\s*(?:<!--\s*)?#\s*(begin|end)\s+(question|prompt|solution|tests)\b/i;
const CONFIG = /^\s*(<!--\s*)?#\s*assignment\s+config/i;
/** Until version 4, settings stood in a bare fence within the text of the question. */
const OLD_CONFIG = /^\s*BEGIN (QUESTION|ASSIGNMENT)[ \t]*(\n|$)/;
const SOLUTION_TAG = "otter-assign-solution-cell";

/** Of each pair, the first is sure anywhere, and the second in a notebook of Otter's. */
const IGNORED = [/^\s*#+\s*(hidden(\s+test)?|ignore)\s*#*\s*(\n|$)/i, /^\s*#+\s*ignore/i] as const;
const WRITTEN_SOLUTION = [/^\s*\*\*SOLUTION:?\*\*/, /^(\*\*|<strong>)solution:?[*<]/im] as const;

const OLD_TEST = /^\s*#+\s*((hidden\s*)?test|seed\s*##)/i;
const TEST_CONFIG = /#\s*BEGIN\s*TEST\s*CONFIG.*\n([^]*?)(?:END\s*TEST\s*CONFIG|$)/i;
const HIDDEN_KEY = /(?:^|[{,])\s*["']?hidden["']?\s*:(?!\s*(false|no|off|0|null)\s*([,}#]|$))/im;

/** What can hold settings: a raw cell, a fence that names Otter, or a comment of R Markdown. */
function isForOtter({ kind, language, text }: PlacedPart): boolean {
  if (kind === "prose") return /^\s*<!--/.test(text);
  if (kind === "fence") return language === "otter" || OLD_CONFIG.test(text);
  return kind === "raw cell" || (kind === "text cell" && !text.includes("```"));
}

export function isConfig(part: PlacedPart): boolean {
  return isForOtter(part) && (CONFIG.test(part.text) || OLD_CONFIG.test(part.text));
}

function boundaryOf(part: PlacedPart): { begins: boolean; block: string } | undefined {
  const [, side, block] = (isForOtter(part) && BOUNDARY.exec(part.text)) || [];
  // A text cell may go on under such a heading, and then its lines are marked.
  const isLong = part.kind === "text cell" && part.text.trim().includes("\n");
  if (!side || !block || (isLong && /solution/i.test(block))) return undefined;
  return { begins: /begin/i.test(side), block: block.toLowerCase() };
}

/** Whether a document is a master, or what Otter made of one for its autograder. */
export function isMaster(parts: readonly PlacedPart[]): boolean {
  return parts.some(
    (part) =>
      isConfig(part) ||
      part.tags.includes(SOLUTION_TAG) ||
      (boundaryOf(part)?.block ?? "solution") !== "solution",
  );
}

export function claimBlocks(parts: readonly PlacedPart[]): PartClaim[] {
  const isSure = isMaster(parts);
  let open: string | undefined;
  return parts.flatMap((part): PartClaim[] => {
    const boundary = boundaryOf(part);
    if (boundary) {
      open = boundary.begins ? boundary.block : undefined;
      if (boundary.block !== "solution") return [{ part, hidden: "always" }];
      // Between comments, the lines of the solution are marked as those of any region are.
      if (part.kind === "prose" && !isSure) open = undefined;
      else return [{ part, role: "marker" }];
    }
    if (isConfig(part) || part.language === "otter" || isKept(part, open, isSure))
      return [{ part, hidden: "always" }];
    return isAnswer(part, open, isSure) ? [{ part, hidden: "solution" }] : [];
  });
}

/** Whether a cell is one that students never get: an ignored one, or a hidden test. */
function isKept(part: PlacedPart, open: string | undefined, isSure: boolean): boolean {
  const { kind, text } = part;
  const isCode = kind === "code cell" || (kind === "fence" && isSure);
  if ((isCode && IGNORED[0].test(text)) || (isSure && isCell(part) && IGNORED[1].test(text)))
    return true;
  if (isCode) return isHiddenTest(text, open, isSure);
  return kind === "text cell" && /^\s*#+\s*IGNORE\b/.test(text);
}

function isHiddenTest(text: string, open: string | undefined, isSure: boolean): boolean {
  if (HIDDEN_KEY.test(TEST_CONFIG.exec(text)?.[1] ?? "")) return true;
  const comment = /^\s*(#.*)/.exec(text)?.[1] ?? "";
  if (/^#+\s*HIDDEN\b/.test(comment)) return true;
  const isTest = open === "tests" || (isSure && OLD_TEST.test(comment));
  return isTest && /hidden|^#+\s*seed\s*##/i.test(comment);
}

/** Markers say which lines of an answer are given to students. Without any, none is. */
function isAnswer(part: PlacedPart, open: string | undefined, isSure: boolean): boolean {
  const { kind, text, tags } = part;
  if (kind === "box") return false;
  if (kind === "text cell" && WRITTEN_SOLUTION.slice(0, isSure ? 2 : 1).some((it) => it.test(text)))
    return true;
  // A text cell that holds a boundary is claimed one fence and one paragraph at a time.
  if (kind === "text cell" && text.includes("```otter")) return false;
  const isCode = kind === "code cell" || (kind === "fence" && /^\s*\{/.test(part.metadata ?? ""));
  return (
    (open === "solution" || tags.includes(SOLUTION_TAG)) && !(isCode && hasSolutionMarker(text))
  );
}
