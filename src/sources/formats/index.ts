import type { SourceKind } from "../../model/file-kinds.ts";
import type { TextFile } from "../text/files.ts";
import type { Document } from "./document.ts";
import { readMarkdown } from "./markdown/read.ts";
import { readNotebook } from "./notebook/read.ts";
import type { Extensions } from "./pages/extensions.ts";
import { readPercentScript } from "./script/cells.ts";

type Reader = (file: TextFile, extensions?: Extensions) => Document | Promise<Document>;

/**
 * How each format is read. A reader throws a `HerbariumError` if its file is damaged. Those that
 * few courses need are loaded on demand, with their parsers.
 */
export const READERS: Record<SourceKind, Reader> = {
  python: readPercentScript,
  markdown: readMarkdown,
  notebook: readNotebook,
  rst: async (file, extensions) => (await import("./rst/read.ts")).readRst(file, extensions),
  latex: async (file) => (await import("./latex/read.ts")).readLatex(file),
  html: async (file, extensions) => (await import("./html/read.ts")).readHtml(file, extensions),
  text: async (file) => (await import("./plain-text.ts")).readPlainText(file),
};
