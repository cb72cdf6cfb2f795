import { unwatched, type Watchdog } from "../model/watchdog.ts";
import { orderQueries } from "./order-queries.ts";
import type { Stage } from "./program.ts";
import { DERIVED_FEATURES } from "./spec/derived.generated.ts";
import { compileSqlFeature } from "./sql-feature.ts";
import { withoutRepeats } from "./store.ts";
import { LabelTables } from "./table.ts";
import { timed } from "./timed.ts";
import { compileTreeSitterFeature } from "./tree-sitter-feature.ts";
import type { LabellerOptions, QueryFeature } from "./types.ts";

/** The stage that runs the queries of the spec. */
export function deriveBuiltInLabels(options: LabellerOptions): Stage {
  const tables = new LabelTables(options.sql, "built-in");
  return runQueries(DERIVED_FEATURES, tables, unwatched, options);
}

/** The stage that runs a teacher's queries, each under the watchdog. */
export function deriveOwnLabels(options: LabellerOptions): Stage {
  const { features = [], watchdog = unwatched, sql } = options;
  if (features.length === 0) return () => undefined;
  const tables = new LabelTables(sql, "teacher");
  const run = runQueries(orderQueries(features), tables, watchdog, options);
  return (program) => run({ ...program, store: withoutRepeats(program.store) });
}

function runQueries(
  features: readonly QueryFeature[],
  tables: LabelTables,
  watchdog: Watchdog,
  { parser, onTiming }: LabellerOptions,
): Stage {
  const stages = features.map((feature) => {
    const stage =
      feature.language === "sql"
        ? compileSqlFeature(feature, tables)
        : compileTreeSitterFeature(feature, parser);
    return timed(feature.prefixes.join("|"), watched(stage, feature, watchdog), onTiming);
  });
  return (program) => {
    tables.session(() => {
      for (const stage of stages) stage(program);
    });
  };
}

function watched(stage: Stage, { file, line, prefixes }: QueryFeature, watchdog: Watchdog): Stage {
  const problem = {
    file,
    line,
    message: `the query of "${prefixes.join("|")}" takes too long and was stopped`,
    hint: "Look for an endless recursion, a join without a condition, or nested repeats in a pattern.",
  };
  return (program) => {
    watchdog(
      () => stage(program),
      () => problem,
    );
  };
}
