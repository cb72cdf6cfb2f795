/** `draft: true` and its like, with which most site generators leave a page out. */
import { truthOf, type Fields } from "../../formats/fields.ts";
import { isWithholdingKey } from "../../lexicon/markers.ts";
import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "a draft",
  claimDocument: ({ metadata }) => (isDraft(metadata) ? [{ publication: "never" }] : []),
};

export function isDraft(fields: Fields): boolean {
  return Object.entries(fields).some(
    ([key, values]) => values.some((value) => truthOf(value)) && isWithholdingKey(key),
  );
}
