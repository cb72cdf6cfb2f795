import { readBlocks } from "../../src/sources/markdown/read-blocks.ts";

/** One line for each block of a text: its containers, its kind and its content. */
export function outline(...lines: string[]): string[] {
  return readBlocks(lines.join("\n")).map((block) => {
    const within = block.within.map(({ role, title }) => (title ? `${role}(${title})` : role));
    const content =
      block.kind === "prose"
        ? block.markdown
        : `[${[block.language, ...block.tags].join(" ")}] ${block.lines.map(({ text }) => text).join("\n")}`;
    return [...(block.isHidden ? ["hidden"] : []), ...within, content].join(" > ");
  });
}
