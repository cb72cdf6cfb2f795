import type { Labeller } from "../../labels/types.ts";
import type { Span } from "../../model/tags.ts";
import type { Taxonomy } from "../../taxonomy/types.ts";
import type { Submission } from "./types.ts";

/** Tags a student's code without running it. Its hints are ignored, and its main guard is read. */
export function tagSubmission(
  code: string,
  { labeller, taxonomy }: { readonly labeller: Labeller; readonly taxonomy: Taxonomy },
): Submission {
  const reading = { mainGuard: "read", ignoreHints: true } as const;
  const { labels, lineMap, parsed } = labeller.label(code, "full", reading);
  const written = ([start, end]: Span): Span => [lineMap[start - 1] ?? 1, lineMap[end - 1] ?? 1];
  const taxa = Array.from(
    taxonomy.classify(labels),
    ([taxon, spans]) => [taxon, spans.map(written)] as const,
  );
  return { taxa: new Map(taxa), fault: parsed.fault };
}
