/** Says what was found in a folder, so that nothing is lost in silence. */
import { counted } from "../model/counted.ts";
import { splitSection } from "../model/file-kinds.ts";
import { groupBy } from "../model/group-by.ts";
import type { Reason } from "../sources/conventions/claims.ts";
import type { Catalogue, Program } from "./types.ts";

export type Form = "script" | "folder" | "document" | "section";

/** For each reason, what it says of one file, and what such files are called in a summary. */
export const REASONS: Readonly<Record<Reason, readonly [sentence: string, label: string]>> = {
  tooling: ["a tool or a setting of the repository", "tooling"],
  test: ["a test, by its text or its name, of no one exercise", "tests"],
  copy: ["the same file stands in several folders, as a grader does", "copies"],
  generated: ["made by a tool from other files", "generated"],
  submission: ["the work of students", "students' work"],
  repository: ["about the repository, as a licence is", "about the repository"],
  notes: ["notes or a translation, with no exercise of its own", "notes"],
  "site page": ["a page of the course's own site", "pages of a site"],
  "no code": [
    "a page with no Python, no exercise and no title in its front matter",
    "without Python",
  ],
  blank: ["a blank notebook", "blank"],
  "other language": ["its kernel is not Python", "in another language"],
  pipeline: ["a pipeline", "pipelines"],
  skipped: ["left out by the settings", "skipped"],
  unreadable: ["it cannot be read: see the warning", "unreadable"],
};

export function formOf({ path, folder, isScript }: Program): Form {
  if (splitSection(path).section !== undefined) return "section";
  if (folder !== undefined) return "folder";
  return isScript ? "script" : "document";
}

/** A line for the exercises, for what was passed over or not read, and one for what `published` lacks. */
export function summarise(
  { programs, passedOver, unread }: Catalogue,
  published = programs,
): string[] {
  const forms = [...groupBy(programs, formOf)].map(([form, { length }]) => counted(length, form));
  const reasons = [...groupBy(passedOver, ({ reason }) => reason)].map(
    ([reason, { length }]) => `${REASONS[reason][1]} (${length})`,
  );
  const kinds = unread.map(({ extension, count }) => `${extension || "no extension"} (${count})`);
  const withheld = programs.length - published.length;
  const codeless =
    published === programs
      ? 0
      : published.filter(({ publication }) => publication === "statement").length;
  const held = [
    ...(withheld > 0 ? [counted(withheld, "exercise")] : []),
    ...(codeless > 0 ? [`the solution of ${counted(codeless, "exercise")}`] : []),
  ];
  return [
    `Found ${counted(programs.length, "exercise")}${forms.length > 0 ? `: ${forms.join(", ")}` : ""}.`,
    ...(reasons.length > 0 ? [`Passed over: ${reasons.join(", ")}.`] : []),
    ...(kinds.length > 0 ? [`Not read: ${kinds.join(", ")}.`] : []),
    ...(held.length > 0 ? [`Held back ${held.join(", and ")}.`] : []),
  ];
}
