/** MyST-NB, with Jupyter Book and mystmd, which build on it or share its tags. */
import { posix } from "node:path";
import { withoutExtension } from "../../../model/file-kinds.ts";
import { isExecuted } from "../../formats/blocks.ts";
import type { PlacedPart } from "../../formats/document.ts";
import { truthOf, valuesOf } from "../../formats/fields.ts";
import { NEVER_RUN } from "../../formats/ipython.ts";
import type { FileClaim, PartClaim } from "../claims.ts";
import type { Context, Convention, Course } from "../convention.ts";
import { claimExcluded, claimLeftOut, matchesGlob } from "../left-out.ts";

const TAGS: Readonly<Record<string, Omit<PartClaim, "part">>> = {
  "remove-cell": { hidden: "always" },
  "remove-input": { hidden: "always" },
  "remove-output": { hidesOutput: true },
  "remove-stdout": { hidesOutput: true },
  "no-execute": { tag: NEVER_RUN },
};

const EXCLUDED = /(^|\.)exclude_patterns$|^project\.exclude$/;
const TOC_ONLY = /^(only_build_toc_files|external_toc_exclude_missing)$/;
const TOC_ENTRY = /^root$|(^|\.)(file|glob)$/;

export const convention: Convention = {
  name: "MyST-NB",
  folders: { jupyter_execute: "generated" },
  settings: {
    files: /^(conf\.py|(_config|_toc|myst)\.ya?ml)$/,
    keys: new RegExp(
      [/remove_code_(source|outputs)$|hide_solutions$/, EXCLUDED, TOC_ONLY, TOC_ENTRY]
        .map(({ source }) => source)
        .join("|"),
    ),
  },
  claimFiles,
  claimParts,
};

function claimParts(parts: readonly PlacedPart[], context: Context): PartClaim[] {
  const { path, metadata, settings } = context;
  const layers = [...settings, { path, fields: metadata }];
  const [removesSource, removesOutputs] = ["remove_code_source", "remove_code_outputs"].map(
    (key) => {
      const byDefault = isOn(valuesOf(layers, new RegExp(`${key}$`)).at(-1));
      const inCell = new RegExp(`${key}\\W+(\\w+)`);
      return (part: PlacedPart): boolean => {
        const own = inCell.exec(part.metadata ?? "")?.[1];
        return own === undefined ? byDefault && isExecuted(part) : isOn(own);
      };
    },
  );
  // The first is of sphinx-exercise. The second depends on a value that only Sphinx can compute.
  const hidesSolutions = isOn(valuesOf(settings, /hide_solutions$/).at(-1));
  const isLeftOut = ({ name, language }: PlacedPart): boolean =>
    (hidesSolutions && name === "solution") || (name ?? language) === "ifconfig";
  return parts.flatMap((part): PartClaim[] => [
    ...(part.kind === "box" ? [] : part.tags)
      .filter((tag) => Object.hasOwn(TAGS, tag))
      .map((tag) => ({ ...TAGS[tag], part })),
    ...(removesSource?.(part) || isLeftOut(part) ? [{ part, hidden: "always" as const }] : []),
    ...(removesOutputs?.(part) ? [{ part, hidesOutput: true }] : []),
  ]);
}

/** A value that is computed may be on. */
const isOn = (value: string | undefined): boolean =>
  value !== undefined && truthOf(value) !== false;

function claimFiles(course: Course): FileClaim[] {
  return course.settings.flatMap((settings) => {
    const excluded = claimExcluded(course, settings, valuesOf([settings], EXCLUDED));
    const folder = posix.dirname(settings.path);
    const toc = course.settings.find(({ path }) => path === posix.join(folder, "_toc.yml"));
    if (!toc || !valuesOf([settings], TOC_ONLY).some(isOn)) return excluded;
    const pages = valuesOf([toc], TOC_ENTRY);
    const isListed = (path: string): boolean =>
      pages.some((page) => [path, withoutExtension(path)].some((it) => matchesGlob(page, it)));
    const why = `${settings.path} builds only the pages of ${toc.path}`;
    return [
      ...excluded,
      ...claimLeftOut(course, toc, (path) => (isListed(path) ? undefined : why)),
    ];
  });
}
