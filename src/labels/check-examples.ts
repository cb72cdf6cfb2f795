import type { Problem } from "../model/problem.ts";
import type { FeatureSection } from "./read-features.ts";
import { splitName } from "./store.ts";
import { formatSpan, toTags, type Labels } from "../model/tags.ts";
import type { Labeller } from "./types.ts";

/** Labels the example of each feature, and tells where the result is not its table of matches. */
export function checkExamples(sections: readonly FeatureSection[], labeller: Labeller): Problem[] {
  return sections.flatMap((section) => checkExample(section, labeller));
}

function checkExample(section: FeatureSection, labeller: Labeller): Problem[] {
  const { file, prefixes, example, matches } = section;
  if (!example || !matches) {
    const message = `"${prefixes.join("|")}" has no ${example ? "table of matches" : "example"}`;
    const hint = "Add a python fence, then a table with the columns Label and Lines.";
    return [{ file, line: section.line, message, hint }];
  }

  const { parsed, labels } = labeller.label(example.source, "none");
  // An example may be a fragment, such as a lone `return`: it only needs a tree.
  if (parsed.fault && parsed.module.body.length === 0) {
    const { line, message, hint } = parsed.fault;
    return [{ file, line: example.line + line - 1, message, hint }];
  }

  const found = matchesOf(labels, prefixes);
  return [...new Set([...matches.keys(), ...found.keys()])].flatMap((label) => {
    const expected = describeLines(matches.get(label));
    const actual = describeLines(found.get(label));
    if (expected === actual) return [];
    const message = `"${label}" is expected ${expected} of the example, but is found ${actual}`;
    return [
      { file, line: example.line, message, hint: "Mend the query, or the table of matches." },
    ];
  });
}

function matchesOf(labels: Labels, prefixes: readonly string[]): Map<string, string> {
  const own = [...toTags(labels)].filter(([name]) => prefixes.includes(splitName(name)[0]));
  return new Map(own.map(([name, spans]) => [name, spans.map(formatSpan).join(",")]));
}

function describeLines(spans: string | undefined): string {
  const list = spans?.match(/\d+(-\d+)?/g);
  if (!list) return "on no line";
  return `on ${list.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).join(", ")}`;
}
