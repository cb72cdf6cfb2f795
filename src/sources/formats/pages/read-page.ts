/** What reading a page takes in any markup but Markdown, apart from the markup itself. */
import { HerbariumError, type Problem, type Warn } from "../../../model/problem.ts";
import { namesSolution } from "../../lexicon/headings.ts";
import type { TextFile } from "../../text/files.ts";
import { isInSolution } from "../blocks.ts";
import { NO_FRONT_MATTER, type Block, type Document, type FrontMatter } from "../document.ts";
import { findFrontMatter } from "../front-matter-block.ts";
import { readFrontMatter } from "../front-matter.ts";
import { MAY_FAIL } from "../ipython.ts";
import { nest } from "../markdown/nest.ts";
import type { Piece } from "../markdown/pieces.ts";
import { withPythonRead } from "../markdown/read.ts";
import { publicationOfBlocks, publicationOfText, strictest } from "../publication.ts";

/** A line of front matter, as a comment or a field of any of these formats, or bare. */
const FIELD = /^[ \t]*(?:%+|\.\. |<!--|:)?[ \t]*((?:publish|taxa)[ \t]*:.*?)(?:-->[ \t]*)?$/gim;
const META = /<meta\s+name=["']?(publish)["']?\s+content=["']?([^"'<>]*)["']?\s*\/?>/gi;
/** Outside a comment, any other may be a sentence. */
const BARE_FIELD = /^\s*(publish\s*:\s*\S+\s*$|taxa\b|[^\s\w])/i;

/** Nobody nests deeper by hand. */
export const DEEPEST = 100;

export function readPage(file: TextFile, read: (text: string, warn: Warn) => Piece[]): Document {
  const { body, said } = takeFrontMatter(file);
  const warnings: Problem[] = said.flatMap((it) => it.warnings);
  const warn: Warn = (problem) => warnings.push({ file: file.path, ...problem });
  let blocks: Block[];
  try {
    blocks = withLanguages(nest(read(body, warn)));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const hint = "Look for a mark that is never closed, or a definition that uses itself.";
    throw new HerbariumError({ file: file.path, message: "its markup nests too deeply", hint });
  }
  // Comments give no block, but may hold an instruction. What blocks hold is reported later.
  const isWithheld = publicationOfBlocks(blocks, () => {}) === "never";
  const inText = isWithheld ? "never" : publicationOfText(body, warn);
  return withPythonRead({
    title: said[0]?.title,
    taxa: said.flatMap(({ taxa }) => taxa),
    rules: said.flatMap(({ rules }) => rules),
    publication: strictest(inText, ...said.map(({ publication }) => publication)),
    warnings,
    blocks,
  });
}

/** Blanks keep every line in place. */
function takeFrontMatter({ path, text }: TextFile): { body: string; said: FrontMatter[] } {
  const found = findFrontMatter(text);
  // Three dashes may also draw a line, or overline a title.
  const block = found && /^\s*[\w"'-]+ *:/.test(found.yaml) ? found : undefined;
  const said = [block ? readFrontMatter(path, block) : NO_FRONT_MATTER];
  const rest = text.slice(0, block?.end ?? 0).replace(/[^\n]/g, "") + text.slice(block?.end);
  const lines = rest.split("\n").map((written, index) => {
    const take = (yaml: string): string => {
      said.push(readFrontMatter(path, { yaml, line: index + 1, isClosed: true, end: 0 }));
      return "";
    };
    return written
      .replace(META, (_, key: string, value: string) => take(`${key}: ${value}`))
      .replace(FIELD, (whole, yaml: string) => {
        if (!BARE_FIELD.test(whole)) return whole;
        // The comment may go on, or end here.
        const signs = whole.replace(yaml, "");
        return take(yaml) + (/^\s*:/.test(signs) ? "" : signs);
      });
  });
  return { body: lines.join("\n"), said };
}

/** These formats seldom name the language of code. A session shows it, and a solution is Python. */
function withLanguages(blocks: readonly Block[]): Block[] {
  let isUnderSolution = false;
  return blocks.map((block) => {
    if (block.kind === "prose" && block.heading)
      isUnderSolution = namesSolution(block.heading.text);
    if (block.kind !== "code" || block.language !== "" || !block.lines[0]) return block;
    if (/^\s*>>>( |$)/.test(block.lines[0].text))
      return { ...block, language: "pycon", tags: [...block.tags, MAY_FAIL] };
    const isSolution = isUnderSolution || isInSolution(block);
    const hasStatement = block.lines.some(({ text }) => /\w\(|\w *=|^\s*import /.test(text));
    if (!isSolution || !hasStatement) return block;
    return { ...block, language: "python", tags: [...block.tags, MAY_FAIL] };
  });
}
