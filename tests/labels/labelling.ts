import { createWatchdog } from "../../src/catalogue/watchdog.ts";
import { loadInstalledParser, loadInstalledSql } from "../../src/catalogue/wasm.ts";
import { createLabeller } from "../../src/labels/labeller.ts";
import { queriesOf, readFeatures } from "../../src/labels/read-features.ts";
import { formatSpan, toTags } from "../../src/model/tags.ts";

const engines = { parser: await loadInstalledParser(), sql: await loadInstalledSql() };

export const labeller = createLabeller(engines);

export function labellerWith(markdown, timeout?) {
  const features = queriesOf(readFeatures("mine.md", markdown));
  return createLabeller({ ...engines, features, watchdog: createWatchdog(timeout) });
}

/** The labels whose name matches, each with its spans as text. */
export function spansOf({ labels }, pattern) {
  const found = [...toTags(labels)].filter(([name]) => pattern.test(name));
  return Object.fromEntries(found.map(([name, spans]) => [name, spans.map(formatSpan).join(", ")]));
}
