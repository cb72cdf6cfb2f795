import { findFrontMatter } from "./front-matter-block.ts";
import { readFrontMatter } from "./front-matter.ts";
import { takeHeading } from "./title.ts";
import type { Statement, TextFile } from "./types.ts";

/** The title is that of the front matter, or else the opening heading. */
export function readMarkdownStatement({ path, text }: TextFile): Statement {
  const block = findFrontMatter(text);
  const body = text.slice(block?.end);
  const headed = takeHeading(body);
  if (!block) return { ...headed, taxa: [], publication: "all", warnings: [] };
  const frontMatter = readFrontMatter(path, block);
  const title = frontMatter.title ?? headed.title;
  return { ...frontMatter, title, text: title === headed.title ? headed.text : body.trim() };
}
