/** Extracts the queries of the spec, in running order, so that no start has to read Markdown. */
import { readdirSync, writeFileSync } from "node:fs";
import { orderQueries } from "../src/labels/order-queries.ts";
import { queriesOf, readFeatures } from "../src/labels/read-features.ts";
import { readText } from "../src/sources/text/read-text.ts";

const SPEC = "src/labels/spec";

const sections = readdirSync(SPEC)
  .filter((name) => name.endsWith(".md"))
  .sort()
  .flatMap((name) => readFeatures(name, readText(`${SPEC}/${name}`)));

writeFileSync(
  `${SPEC}/derived.generated.ts`,
  `import type { QueryFeature } from "../types.ts";

export const DERIVED_FEATURES: readonly QueryFeature[] = ${JSON.stringify(orderQueries(queriesOf(sections)), null, 2)};
`,
);
