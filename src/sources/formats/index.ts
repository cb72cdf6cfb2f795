import type { SourceKind } from "../../model/file-kinds.ts";
import type { TextFile } from "../text/files.ts";
import type { Document } from "./document.ts";
import { readMarkdown } from "./markdown/read.ts";
import { readNotebook } from "./notebook/read.ts";
import { readPercentScript } from "./script/cells.ts";

type Reader = (file: TextFile) => Document | Promise<Document>;

/** How each format is read. A reader throws a `HerbariumError` if its file is damaged. */
export const READERS: Record<SourceKind, Reader> = {
  python: readPercentScript,
  markdown: readMarkdown,
  notebook: readNotebook,
  rst: readMarkdown,
  latex: readMarkdown,
  html: readMarkdown,
  text: readMarkdown,
};
