import { readPipeline } from "../../../../../src/pipeline/read.ts";
import type { Warning } from "../../../../../src/pipeline/resolve.ts";
import type { Pipeline } from "../../../../../src/pipeline/types.ts";
import { writeCompactly, writePipeline } from "../../../../../src/pipeline/write.ts";
import { HerbariumError, type Problem } from "../../../../../src/model/problem.ts";

/** A mistake or a warning. Its `line` is one of the text; ranks count from 0. */
export interface Remark extends Warning {
  readonly isError: boolean;
  readonly command?: number | undefined;
  readonly criterion?: number | undefined;
  /** The name that an unmatched pattern may have meant. */
  readonly suggestion?: string | undefined;
  /** Else it is in the engine's own words, which are English. */
  readonly isTranslated?: boolean;
}

/** What the text of the pipeline says, for now. */
interface Draft {
  /** Absent if the text cannot be read. */
  readonly pipeline: Pipeline | undefined;
  readonly remarks: readonly Remark[];
}

export function readDraft(text: string): Draft {
  const remarks: Remark[] = [];
  try {
    const warn = (problem: Problem): void => void remarks.push({ ...problem, isError: false });
    return { pipeline: readPipeline(undefined, text, warn), remarks };
  } catch (error) {
    if (!(error instanceof HerbariumError)) throw error;
    return { pipeline: undefined, remarks: [{ ...error.problem, isError: true }] };
  }
}

/** The shortest text from which `expand` gives this one back. */
export function shorten(text: string): string {
  const { pipeline } = readDraft(text);
  if (!pipeline) return text;
  const compact = pipeline.length > 0 ? writeCompactly(pipeline) : "";
  return expand(compact) === text ? compact : text;
}

/** Lays out the one line of a link for the editor. Any other text is the visitor's own. */
export function expand(text: string): string {
  const { pipeline } = readDraft(text);
  const isCompact = pipeline && (text === "" || text === writeCompactly(pipeline));
  return isCompact ? writePipeline(pipeline) : text;
}
