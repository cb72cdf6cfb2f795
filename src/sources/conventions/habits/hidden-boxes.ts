/** Boxes that are switched off, and boxes and cells that are named for teachers or as solutions. */
import { isCell, SWITCHED_OFF } from "../../formats/blocks.ts";
import { namesTeacherBox } from "../../lexicon/headings.ts";
import { isWord } from "../../lexicon/matcher.ts";
import type { PartClaim } from "../claims.ts";
import type { Convention } from "../convention.ts";

const isSolutionTag = isWord("solution");

export const convention: Convention = {
  name: "a box for teachers",
  claimParts: (parts) =>
    parts.flatMap((part): PartClaim[] => {
      const { name, tags } = part;
      const isHidden = [...tags, ...(name ? [name] : [])].some(
        (word) => word === SWITCHED_OFF || namesTeacherBox(word),
      );
      if (isHidden) return [{ part, hidden: "always" }];
      return isCell(part) && tags.some(isSolutionTag) ? [{ part, role: "solution" }] : [];
    }),
};
