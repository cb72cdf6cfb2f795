/** What the command line says of one program: the engine's findings, placed in its file and worded. */
import { taxonNamesOf } from "../../src/catalogue/taxon-names.ts";
import type { Engine } from "../../src/catalogue/tagging/engine.ts";
import type { TagSettings } from "../../src/catalogue/types.ts";
import { createWatchdog } from "../../src/catalogue/watchdog.ts";
import { judge } from "../../src/course/review/judge.ts";
import { tagSubmission } from "../../src/course/review/tag-submission.ts";
import type { Expectations, Finding } from "../../src/course/review/types.ts";
import { wordRule } from "../../src/course/review/word-rule.ts";
import type { Rule } from "../../src/model/exercise-rules.ts";
import { HerbariumError, type Problem } from "../../src/model/problem.ts";
import type { Span } from "../../src/model/tags.ts";
import type { Code } from "./read-submission.ts";

/** One thing that is wrong, as `--json` prints it. */
export interface Remark {
  readonly kind: Finding["kind"];
  /** The rule that is broken, or the construct that is not taught. */
  readonly rule: Rule | null;
  /** Lines of the file. */
  readonly lines: readonly Span[];
  readonly message: string;
}

export type Reviewer = (code: Code, expectations: Expectations) => Remark[];

export function createReviewer(
  engine: Engine,
  tagSettings: TagSettings,
  title: (taxon: string) => string,
): Reviewer {
  const watchdog = createWatchdog();
  const relation = (text: string): string => text;
  const words = { names: taxonNamesOf(tagSettings), title, relation, language: "en" };
  const told = new Map<Rule, string>();
  const tell = (rule: Rule): string => {
    const text = told.get(rule) ?? `${wordRule(rule, words)} (${spell(rule)})`;
    told.set(rule, text);
    return text;
  };

  function remarkOn(finding: Finding): Remark {
    const { kind } = finding;
    switch (kind) {
      case "invalid":
        return invalid(finding.fault);
      case "missing":
        return { kind, rule: finding.rule, lines: [], message: `must use: ${tell(finding.rule)}` };
      case "forbidden": {
        const { rule, spans } = finding;
        return { kind, rule, lines: spans, message: `must not use: ${tell(rule)}` };
      }
      case "untaught": {
        const { taxon, spans } = finding;
        const message = `not taught yet: ${title(taxon)} (${taxon})`;
        return { kind, rule: taxon, lines: spans, message };
      }
    }
  }

  return ({ code, lines, faults = [], given }, expectations) => {
    const all = judge(tagSubmission(code, engine), expectations, watchdog);
    const findings = given ? all.flatMap((it) => outside(given, it)) : all;
    return [...faults.map(invalid), ...findings.map((it) => placed(remarkOn(it), lines))];
  };
}

/** A finding without its places that start on these lines. Nothing, if it has no other. */
function outside(lines: ReadonlySet<number>, finding: Finding): Finding[] {
  if (!("spans" in finding)) return [finding];
  const spans = finding.spans.filter(([start]) => !lines.has(start));
  return spans.length > 0 ? [{ ...finding, spans }] : [];
}

function invalid({ line, message }: Problem): Remark {
  return unreadable({ line, message: `is not valid Python: ${message}` });
}

/** The remark on a file, or a part of one, that cannot be judged. */
export function unreadable({ line, message }: Problem): Remark {
  return { kind: "invalid", rule: null, lines: line === undefined ? [] : [[line, line]], message };
}

/** What keeps one file from being judged. Any other error is thrown again. */
export function problemWith(file: string, error: unknown): Problem {
  if (error instanceof RangeError) return { message: "is too large or too deeply nested to tag" };
  if (error instanceof HerbariumError && error.problem.file === file) return error.problem;
  throw error;
}

/** A rule as it could be written in a hint. */
export function spell(rule: Rule): string {
  return [rule].flat().join(" ");
}

/** The reader of a notebook sees cells, not the lines of its JSON, so the message names them. */
function placed(remark: Remark, lines: Code["lines"]): Remark {
  const spans = remark.lines;
  const inFile = (line: number): number => lines?.[line - 1]?.line ?? line;
  const cells = spans.flatMap(([start]) => lines?.[start - 1]?.place ?? []).join("; ");
  return {
    ...remark,
    lines: spans.map(([start, end]) => [inFile(start), inFile(end)]),
    message: cells ? `${remark.message}, in ${cells}` : remark.message,
  };
}
