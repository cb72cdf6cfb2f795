import { patternOf } from "../../../../src/pipeline/names.ts";
import { type Context, resolvePattern } from "../../../../src/pipeline/resolve.ts";
import type { Command, Pipeline } from "../../../../src/pipeline/types.ts";

/** Stands for a pattern that matches nothing published. */
const NOTHING = "•••";

/**
 * A pipeline with the same results, in which no pattern says more than the published names that
 * it matches: any other word may come from the name of an unpublished program.
 */
export function publicPipeline(pipeline: Pipeline, context: Context): Pipeline {
  return pipeline.flatMap(({ operation, all, data }): Command[] => {
    const criteria = (typeof data === "string" ? [] : data).map((criterion) =>
      typeof criterion === "string"
        ? publicPattern(criterion, context)
        : criterion.map((item, rank) => (rank % 2 === 0 ? publicPattern(item, context) : item)),
    );
    const matching = criteria.filter((criterion) => criterion !== NOTHING);
    const isDecisive = all || (operation === "include" && matching.length === 0);
    const kept = isDecisive ? [...new Set(criteria)] : matching;
    return kept.length > 0 ? [{ operation, all, data: kept }] : [];
  });
}

function publicPattern(pattern: string, context: Context): string {
  const { taxa, programs } = resolvePattern(pattern, context);
  const names = [...taxa.map(({ name }) => name), ...programs.map(({ path }) => path)];
  if (names.length === 0) return NOTHING;
  const words = pattern.replace(/\\[a-z]/gi, " ").match(/[\p{L}_][\p{L}\p{N}_]+/gu) ?? [];
  if (words.every((word) => names.some((name) => name.includes(word)))) return pattern;
  return `(${names.map(patternOf).join("|")})$`;
}
