import type { SourceKind } from "../../model/file-kinds.ts";
import type { Document } from "./document.ts";
import type { TextFile } from "../text/files.ts";
import { readMarkdown } from "./markdown/read.ts";
import { readNotebook } from "./notebook/read.ts";
import { readPercentScript } from "./script/cells.ts";

/** How each format is read. A reader throws a `HerbariumError` if its file is damaged. */
export const READERS: Record<SourceKind, (file: TextFile) => Document> = {
  python: readPercentScript,
  markdown: readMarkdown,
  notebook: readNotebook,
};
