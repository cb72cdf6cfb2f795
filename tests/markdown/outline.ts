import { readBlocks } from "../../src/sources/formats/markdown/read-blocks.ts";
import { resolveSpans } from "../../src/sources/exercises/spans/resolve.ts";

/** One line for each block of a text: its containers, its kind and its content. */
export function outline(...lines: string[]): string[] {
  return resolveSpans(readBlocks(lines.join("\n")), () => {}).map((block) => {
    const within = block.within.map(({ role, title }) => (title ? `${role}(${title})` : role));
    const content =
      block.kind === "prose"
        ? block.markdown
        : `[${[block.language, ...block.tags].join(" ")}] ${block.lines.map(({ text }) => text).join("\n")}`;
    return [...(block.hidden ? ["hidden"] : []), ...within, content].join(" > ");
  });
}
