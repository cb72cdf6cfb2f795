import { formatOf } from "../../src/model/file-kinds.ts";
import { arrangeBlocks } from "../../src/sources/exercises/documents/arrange.ts";
import { readFile } from "../../src/sources/exercises/documents/read-file.ts";
import { textOf } from "../../src/sources/formats/blocks.ts";
import type { Block, Document } from "../../src/sources/formats/document.ts";
import { renderBlocks, type RenderedStatement } from "../../src/sources/statement/render.ts";

export const lines = (...all: string[]): string => all.join("\n");

export function read(path: string, text: string): Promise<Document> {
  return readFile({ path, text, kind: formatOf(path) ?? "text" });
}

/** Each block on a line: its place, the roles around it, and its text. */
export async function outline(path: string, text: string): Promise<string[]> {
  const { blocks } = await read(path, text);
  return blocks.map((block) => {
    const boxes = block.within.map(({ role, name, title }) =>
      role === "item" ? `[${name}]` : `[${role}${title ? ` ${title}` : ""}]`,
    );
    const line = block.kind === "code" ? (block.lines[0]?.line ?? block.line) : block.line;
    return [line, ...boxes, contentOf(block)].join(" ");
  });
}

function contentOf(block: Block): string {
  if (block.kind === "prose") return block.markdown;
  return block.include ? `include ${block.include}` : `<${block.language}> ${textOf(block)}`;
}

/** What students get of a file. */
export async function shown(path: string, text: string): Promise<RenderedStatement> {
  const document = { ...(await read(path, text)), title: "Given" };
  const { blocks } = arrangeBlocks(document, { path, text }, () => undefined);
  return renderBlocks(
    blocks.filter(({ hidden }) => !hidden),
    { image: (it) => it, link: (it) => it, highlight: (value) => [{ type: "text", value }] },
  );
}
