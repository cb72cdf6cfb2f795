/** Quarto's conditional content, which may be a box, a fence, a slide or a span within a line. */
import type { Part } from "../../../formats/document.ts";
import { truthOf, valuesOf } from "../../../formats/fields.ts";
import { readAttributes } from "../../../formats/markdown/attributes.ts";
import type { Range } from "../../../formats/script/structure.ts";
import { isForStudents, isForTeachers } from "../../../lexicon/markers.ts";
import type { Context } from "../../convention.ts";

type Attributes = Pick<Part, "tags" | "options">;

const CONDITION = /^(when|unless)-(format|profile|meta)$/;
/** A code span or an escape, whose brackets are text, or else a bracket with what it may bear. */
const BRACKET = /(`+)[^`]+\1|\\.|\[|\](\{[^{}]*\})?/g;

/** Whether the students' web page lacks something. In doubt it does, and the teacher is told. */
export function isLeftOut({ tags, options }: Attributes, context: Context, line?: number): boolean {
  if (tags.includes("hidden") || tags.includes("notes")) return true;
  const hides = tags.includes("content-hidden");
  if (!hides && !tags.includes("content-visible")) return false;
  const outcomes = [...options].flatMap(([key, value]) => {
    const [, sense, subject] = CONDITION.exec(key) ?? [];
    const isMet = subject ? isTrue(subject, value, context) : undefined;
    return subject ? [isMet === undefined ? undefined : isMet === (sense === "when")] : [];
  });
  if (outcomes.includes(false)) return !hides;
  if (!outcomes.includes(undefined)) return hides;
  // Only then would Quarto show it, unless it is told otherwise.
  if ([...options.keys()].some((key) => key === (hides ? "when-profile" : "unless-profile"))) {
    const message = "this depends on a profile that may be that of students, so it is hidden";
    context.warn({
      line,
      message,
      hint: "Name their profile under profile.default in _quarto.yml.",
    });
  }
  return true;
}

/** `undefined` if that depends on how Quarto is called. */
function isTrue(subject: string, value: string, context: Context): boolean | undefined {
  if (subject === "format") return /^html/.test(value);
  if (isForTeachers(value.replaceAll(".", "-"))) return false;
  if (subject === "meta") return truthOf(context.metadata[value]?.at(-1));
  if (isForStudents(value)) return true;
  const active = valuesOf(context.settings, /^profile\.default$/);
  return active.length > 0 && !active.some(isForTeachers) ? active.includes(value) : undefined;
}

/** `[for teachers]{.content-hidden}`. One whose bracket never opens hides all that precedes it. */
export function claimConditionalSpans(markdown: string, context: Context): Range[] {
  if (!markdown.includes("]{")) return [];
  const open: number[] = [];
  return [...markdown.matchAll(BRACKET)].flatMap(({ 0: sign, 2: braces, index }): Range[] => {
    if (sign === "[") open.push(index);
    if (!sign.startsWith("]")) return [];
    const start = open.pop() ?? 0;
    const { classes: tags, values: options } = readAttributes(braces ?? "");
    return isLeftOut({ tags, options }, context) ? [[start, index + sign.length]] : [];
  });
}
