/** Takes out of prose and titles the spans that students never get. */
import type { Context } from "../../conventions/convention.ts";
import { CONVENTIONS, seenBy } from "../../conventions/index.ts";
import type { Block } from "../../formats/document.ts";
import { plainTitle } from "../../formats/markdown/plain-title.ts";

const CLAIMING = CONVENTIONS.filter((convention) => "claimSpans" in convention);

/** No option brings such a span back, so it is not kept. */
export function withoutSpans(markdown: string, context: Context): string {
  const spans = CLAIMING.flatMap((it) => it.claimSpans?.(markdown, seenBy(it, context)) ?? []);
  let [kept, from] = ["", 0];
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    kept += markdown.slice(from, Math.max(from, start));
    from = Math.max(from, end);
  }
  return kept + markdown.slice(from);
}

export function cutSpans(block: Block, context: Context): Block {
  const within = block.within.map((it) =>
    it.title ? { ...it, title: withoutSpans(it.title, context) } : it,
  );
  if (block.kind === "code") return { ...block, within };
  const markdown = withoutSpans(block.markdown, context);
  if (!block.heading || markdown === block.markdown) return { ...block, within, markdown };
  const text = plainTitle(markdown.replace(/^#+\s*/, ""));
  return { ...block, within, markdown, heading: { ...block.heading, text } };
}
