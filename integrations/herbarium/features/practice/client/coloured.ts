import type { HighlightKind } from "../../../../../src/python/types.ts";
import { TAG_NAMES } from "../../../ui/listing/lines.ts";

/** A piece of code in the colour that a listing gives its kind. */
export function coloured(code: string, kind: HighlightKind | undefined): Node | string {
  if (!kind) return code;
  return Object.assign(document.createElement(TAG_NAMES[kind]), { textContent: code });
}
