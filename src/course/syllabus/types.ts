import type { StatedRules } from "../../model/exercise-rules.ts";

/** A pattern of one of a lesson's lists. */
export interface Entry {
  readonly pattern: string;
  readonly line: number;
}

export interface WrittenLesson {
  readonly title: string;
  readonly description: string;
  /** The cost up to which an assigned program passes the check: its own, else the syllabus's. */
  readonly tolerance: number | undefined;
  readonly studied: readonly Entry[];
  readonly taught: readonly Entry[];
  readonly assigned: readonly Entry[];
}

/** What a syllabus asks of the answers to some programs. */
export interface RuleGroup {
  readonly programs: readonly Entry[];
  readonly stated: readonly StatedRules[];
}

/** A `syllabus.yaml` as it is written, before its patterns are matched. */
export interface Syllabus {
  readonly file: string;
  readonly title: string;
  readonly lessons: readonly WrittenLesson[];
  readonly rules: readonly RuleGroup[];
}

export const SYLLABUS_VERSION = 1;
