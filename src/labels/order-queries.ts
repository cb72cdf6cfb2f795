import { inputsOf } from "./query-inputs.ts";
import type { QueryFeature } from "./types.ts";

/** Puts each feature after those whose subtables it reads, and otherwise keeps the order. */
export function orderQueries(features: readonly QueryFeature[]): QueryFeature[] {
  const seen = new Set<QueryFeature>();
  const ordered: QueryFeature[] = [];

  function visit(feature: QueryFeature): void {
    if (seen.has(feature)) return;
    seen.add(feature);
    const tables = feature.language === "sql" ? inputsOf(feature.query).tables : [];
    for (const other of features) {
      if (other.prefixes.some((prefix) => tables.includes(`t_${prefix}`))) visit(other);
    }
    ordered.push(feature);
  }

  features.forEach(visit);
  return ordered;
}
