/** Quarto and Quarto Live, whose options for cells are those of R Markdown. */
import { isExecuted } from "../../formats/blocks.ts";
import type { PlacedPart } from "../../formats/document.ts";
import { truthOf } from "../../formats/fields.ts";
import { MAY_FAIL, NEVER_RUN } from "../../formats/ipython.ts";
import { isLanguageTag } from "../../lexicon/matcher.ts";
import type { PartClaim } from "../claims.ts";
import type { Context, Convention } from "../convention.ts";
import { claimConditionalSpans, isLeftOut } from "./quarto/conditions.ts";
import { claimDraft, claimUnrendered, defaultOf } from "./quarto/settings.ts";

/** Unless these are plainly on, the page lacks the code, or what it printed. */
const SHOWING = ["include", "echo", "output"] as const;
const ON = /^(fenced|asis)$/;

const OPTIONS: readonly (readonly [key: string, value: boolean, Omit<PartClaim, "part">])[] = [
  ["check", true, { hidden: "always" }],
  ["setup", true, { hidden: "always" }],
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
  settings: {
    files: /^_(quarto(-.+)?|metadata)\.ya?ml$/,
    keys: /(^|\.)(echo|include|output|drafts?)$|^format(\.[^.]+)?$|^(project\.render|profile\.default)$|^book\.(chapters|appendices)/,
    includes: "metadata-files",
  },
  claimFiles: claimUnrendered,
  claimDocument: claimDraft,
  claimParts: (parts, context) => [
    ...claimConditions(parts, context),
    ...claimHiddenSlides(parts),
    ...claimCells(parts, context),
  ],
  claimSpans: claimConditionalSpans,
};

function claimConditions(parts: readonly PlacedPart[], context: Context): PartClaim[] {
  // A course in several languages has a profile for each. The first of its file is shown.
  const shown = parts.map(languageOf).find(Boolean);
  return parts.flatMap((part): PartClaim[] => {
    const language = languageOf(part);
    if (language) return language === shown ? [] : [{ part, role: "translation" }];
    const isForOtherFormat = part.kind === "fence" && /^\s*\{=(?!html)/.test(part.metadata ?? "");
    // The first class of a fence has been taken for its language.
    const tags = [...part.tags, part.language ?? ""];
    const mayHaveCondition = part.kind === "box" || part.kind === "fence";
    const isHidden =
      isForOtherFormat || (mayHaveCondition && isLeftOut({ ...part, tags }, context, part.line));
    return isHidden ? [{ part, hidden: "always" }] : [];
  });
}

function languageOf({ kind, tags, options }: PlacedPart): string | undefined {
  const profile = options.get("when-profile") ?? "";
  const isShownByIt = kind === "box" && tags.includes("content-visible") && options.size === 1;
  return isShownByIt && isLanguageTag(profile) ? profile : undefined;
}

/** From a heading with `visibility="hidden"` to the next that is no deeper. */
function claimHiddenSlides(parts: readonly PlacedPart[]): PartClaim[] {
  let depth = 0;
  return parts.flatMap((part): PartClaim[] => {
    const marks = part.kind === "prose" ? /^#+(?= )/.exec(part.text)?.[0].length : undefined;
    if (marks && (depth === 0 || marks <= depth))
      depth = /\{.*\bvisibility\s*=\s*["']?hidden/.test(part.text) ? marks : 0;
    return depth > 0 && part.kind !== "text cell" ? [{ part, hidden: "always" }] : [];
  });
}

function claimCells(parts: readonly PlacedPart[], context: Context): PartClaim[] {
  const cells = parts.filter(({ language }) => language !== undefined);
  const defaults = new Map(SHOWING.map((key) => [key, defaultOf(key, context)]));
  const doubts = new Map<string, number>();
  const claims = cells.flatMap((part) => [
    ...SHOWING.flatMap((key): PartClaim[] => {
      const value = optionOf(part, key) ?? (isExecuted(part) ? defaults.get(key) : undefined);
      if (value === undefined || (truthOf(value) ?? ON.test(value))) return [];
      if (key === "output") return [{ part, hidesOutput: true }];
      // On a fence that is not run, `include` may name a file.
      if (truthOf(value) === undefined && !isExecuted(part)) return [];
      if (truthOf(value) === undefined) doubts.set(key, doubts.get(key) ?? part.line);
      return [{ part, hidden: "always" }];
    }),
    ...OPTIONS.filter(([key, value]) => truthOf(part.options.get(key)) === value).map(
      ([, , claim]) => ({ ...claim, part }),
    ),
  ]);
  for (const [key, line] of doubts) {
    const message = `the option "${key}" is neither true nor false, so this code is hidden`;
    context.warn({ line, message, hint: `Write "${key}: true" if students may see it.` });
  }
  return claims;
}

/** In a notebook, an option may also be a key of the metadata of its cell. */
function optionOf({ options, metadata = "" }: PlacedPart, key: string): string | undefined {
  return options.get(key) ?? new RegExp(`"${key}":(true|false)`).exec(metadata)?.[1];
}
