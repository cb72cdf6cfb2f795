import type { SourceKind } from "../../../model/file-kinds.ts";
import { CONVENTIONS } from "../../conventions/index.ts";
import type { Document } from "../../formats/document.ts";
import { READERS } from "../../formats/index.ts";
import type { TextFile } from "../../text/files.ts";

/** Reads a file in its format, with the markup that tools add to that format. */
export async function readFile(file: TextFile & { readonly kind: SourceKind }): Promise<Document> {
  return READERS[file.kind](file, CONVENTIONS);
}
