/** Lets the conventions read a document, under the settings of its tools. */
import type { Warn } from "../../../model/problem.ts";
import type { CourseFile } from "../../conventions/convention.ts";
import { CONVENTIONS, seenBy } from "../../conventions/index.ts";
import type { Document } from "../../formats/document.ts";
import { publicationOfBlocks, strictest } from "../../formats/publication.ts";
import { withoutSpans } from "./inline.ts";
import { contextOf } from "./lines.ts";
import { placeParts } from "./parts.ts";
import { resolveSpans } from "./resolve.ts";

export type Resolved = Pick<Document, "title" | "blocks" | "publication" | "secretFiles">;

/** Settles how much of a document is published, and marks on its blocks what is hidden. */
export function resolveDocument(document: Document, file: CourseFile, warn: Warn): Resolved {
  const { title, metadata, blocks } = document;
  const place = { path: file.path, settings: file.settings, metadata };
  const context = contextOf(place, warn, placeParts(blocks).all);
  const claims = CONVENTIONS.flatMap((it) => it.claimDocument?.(seenBy(it, context)) ?? []);
  return {
    title: title && withoutSpans(title, context),
    blocks: resolveSpans(blocks, warn, place),
    publication: strictest(
      document.publication,
      publicationOfBlocks(blocks, warn),
      ...claims.flatMap(({ publication }) => publication ?? []),
    ),
    secretFiles: claims.flatMap(({ secretFiles = [] }) => secretFiles),
  };
}
