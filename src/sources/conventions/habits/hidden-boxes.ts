/** Boxes that are switched off, or named for teachers, and cells that are tagged as solutions. */
import { isCell, SWITCHED_OFF } from "../../formats/blocks.ts";
import { namesTeacherBox } from "../../lexicon/headings.ts";
import type { PartClaim } from "../claims.ts";
import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "a box for teachers",
  claimParts: (parts) =>
    parts.flatMap((part): PartClaim[] => {
      const { kind, name = "", tags } = part;
      if (isCell(part)) return tags.includes("solution") ? [{ part, role: "solution" }] : [];
      const isHidden = kind === "box" && (tags.includes(SWITCHED_OFF) || namesTeacherBox(name));
      return isHidden ? [{ part, hidden: "always" }] : [];
    }),
};
