/** Quarto and Quarto Live, whose options for cells are those of R Markdown. */
import type { PlacedPart } from "../../formats/document.ts";
import { MAY_FAIL, NEVER_RUN } from "../../formats/ipython.ts";
import { isLanguageTag } from "../../lexicon/matcher.ts";
import type { PartClaim } from "../claims.ts";
import type { Convention } from "../convention.ts";

const OPTIONS: readonly (readonly [key: string, value: boolean, Omit<PartClaim, "part">])[] = [
  ["include", false, { hidden: "always" }],
  ["echo", false, { hidden: "always" }],
  ["check", true, { hidden: "always" }],
  ["error", true, { tag: MAY_FAIL }],
  ["eval", false, { tag: NEVER_RUN }],
  ["code-fold", true, { tag: "hide-input" }],
  // The page of Quarto Live reveals these at a click.
  ["solution", true, { role: "solution" }],
  ["hint", true, { role: "hint" }],
];

export const convention: Convention = {
  name: "Quarto",
  projectFiles: ["_quarto.yml"],
  builtFiles: ["site_libs", "search.json"],
  folders: { _book: "generated", _freeze: "generated", _extensions: "tooling" },
  claimParts(parts) {
    // A course in several languages has a profile for each. The first of its file is shown.
    const shown = parts.map(languageOf).find(Boolean);
    return parts.flatMap((part): PartClaim[] => {
      if (part.kind !== "box") return claimCell(part);
      const language = languageOf(part);
      if (language) return language === shown ? [] : [{ part, role: "translation" }];
      return isLeftOut(part) ? [{ part, hidden: "always" }] : [];
    });
  },
};

function claimCell(part: PlacedPart): PartClaim[] {
  return OPTIONS.filter(([key, value]) => truthOf(part.options.get(key)) === value).map(
    ([, , claim]) => ({ ...claim, part }),
  );
}

function truthOf(value = ""): boolean | undefined {
  if (/^(t|true|yes)\b/i.test(value)) return true;
  return /^(f|false|no)\b/i.test(value) ? false : undefined;
}

/** What a web page lacks when no profile or variable is set, and a speaker's notes. */
function isLeftOut({ tags, options }: PlacedPart): boolean {
  const holds = [...options].every(([key, value]) => {
    const isMet = key.endsWith("-format") && value.includes("html");
    return key.startsWith("when-") ? isMet : !(key.startsWith("unless-") && isMet);
  });
  // Which profile is the students' cannot be told, so what one of them hides stays hidden.
  if (tags.includes("content-hidden"))
    return holds || options.has("when-profile") || options.has("when-meta");
  if (tags.includes("content-visible")) return !holds;
  return tags.includes("hidden") || tags.includes("notes");
}

function languageOf({ tags, options }: PlacedPart): string | undefined {
  const profile = options.get("when-profile") ?? "";
  const isShownByIt = tags.includes("content-visible") && options.size === 1;
  return isShownByIt && isLanguageTag(profile) ? profile : undefined;
}
