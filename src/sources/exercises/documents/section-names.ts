import { groupBy } from "../../../model/group-by.ts";
import { isBareExercise } from "../../lexicon/headings.ts";
import type { Section } from "./sections.ts";

export interface NamedSection extends Section {
  readonly path: string;
  /** Its title as its author wrote it. */
  readonly heading: string;
}

const LONGEST_SLUG = 60;

/** Gives each section a path, and a title that can be read away from its document. */
export function nameSections(
  sections: readonly Section[],
  document: { readonly path: string; readonly title: string },
): NamedSection[] {
  const taken = new Set<string>();
  const namesakes = groupBy(sections, writtenName);
  const ranks = new Map(
    [...namesakes.values()].flatMap((same) => same.map((it, at) => [it, at + 1])),
  );
  return sections.map((section) => {
    const written = writtenName(section);
    const same = namesakes.get(written) ?? [];
    const isBare = isBareExercise(written);
    const isCounted = isBare && !/\d/.test(written);
    const name = isCounted ? `${written} ${ranks.get(section)}` : written;

    const stem = slugOf(section.container?.label ?? name);
    let slug = stem;
    for (let rank = 2; taken.has(slug); rank++) slug = `${stem}-${rank}`;
    taken.add(slug);

    // Numbers may start again under each heading of a lesson.
    const topic = !isCounted && same.length > 1 && section.topic ? ` (${section.topic})` : "";
    const title = `${isBare ? `${document.title}: ` : ""}${name}${topic}`;
    return { ...section, title, heading: section.title, path: `${document.path}#${slug}` };
  });
}

function writtenName({ title }: Section): string {
  const name = title.replace(/[\s:.-]+$/, "");
  return /\p{L}/u.test(name) ? name : `Exercise ${name.replace(/[^\d.]/g, "")}`.trim();
}

export function slugOf(name: string): string {
  const words = name
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ["exercise"];
  return Array.from(words.join("-")).slice(0, LONGEST_SLUG).join("").replace(/-$/, "");
}
