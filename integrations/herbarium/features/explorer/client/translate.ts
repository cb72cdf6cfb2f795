import { filters } from "../../../../../src/pipeline/operations.ts";
import type { ProgramIndex } from "../../../../../src/pipeline/program-index.ts";
import { suggestName } from "../../../../../src/pipeline/suggestions.ts";
import type { Pipeline } from "../../../../../src/pipeline/types.ts";
import { strings, t } from "../../../site/runtime.ts";
import type { Remark } from "./draft.ts";

const text = strings.explorer;

/** The search for what was meant holds up the page, so only the first warnings get one. */
const MOST_SUGGESTIONS = 3;

/** Puts into the language of the interface the warnings that cards alone can bring about. */
export function translate(
  warnings: readonly Remark[],
  pipeline: Pipeline,
  index: ProgramIndex,
): Remark[] {
  return warnings.map((warning, rank) => {
    const { unmatched, command = -1, criterion = -1 } = warning;
    if (unmatched) {
      const message = t(unmatched.kind === "taxon" ? text.noConcept : text.noProgram, {
        name: unmatched.pattern,
      });
      const suggestion = rank < MOST_SUGGESTIONS ? suggestName(index, unmatched) : undefined;
      return { ...warning, message, suggestion, isTranslated: true };
    }
    const { operation = "include", data = [] } = pipeline[command] ?? {};
    if (filters(operation) || !Array.isArray(data[criterion])) return warning;
    return { ...warning, message: text.noRelation, hint: undefined, isTranslated: true };
  });
}
