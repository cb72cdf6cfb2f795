/** MyST-NB, on which Jupyter Book builds. */
import { NEVER_RUN } from "../../formats/ipython.ts";
import type { PartClaim } from "../claims.ts";
import type { Convention } from "../convention.ts";

const REMOVING = ["remove-cell", "remove-input"];

export const convention: Convention = {
  name: "MyST-NB",
  folders: { jupyter_execute: "generated" },
  claimParts: (parts) =>
    parts.flatMap((part): PartClaim[] => {
      if (part.kind === "box") return [];
      if (REMOVING.some((tag) => part.tags.includes(tag))) return [{ part, hidden: "always" }];
      return part.tags.includes("no-execute") ? [{ part, tag: NEVER_RUN }] : [];
    }),
};
