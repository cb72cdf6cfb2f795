import { groupBy } from "../../../model/group-by.ts";
import { isBareExercise } from "../../lexicon/headings.ts";
import type { Section } from "./sections.ts";

export interface NamedSection extends Section {
  readonly path: string;
}

const LONGEST_SLUG = 60;

/** Gives each section a path, and a title that can be read away from its document. */
export function nameSections(
  sections: readonly Section[],
  document: { readonly path: string; readonly title: string },
): NamedSection[] {
  const taken = new Set<string>();
  const namesakes = groupBy(sections, writtenName);
  return sections.map((section) => {
    const written = writtenName(section);
    const same = namesakes.get(written) ?? [];
    const isBare = isBareExercise(written);
    const isCounted = isBare && !/\d/.test(written);
    const name = isCounted ? `${written} ${same.indexOf(section) + 1}` : written;

    const stem = slugOf(section.container?.label ?? name);
    let slug = stem;
    for (let rank = 2; taken.has(slug); rank++) slug = `${stem}-${rank}`;
    taken.add(slug);

    // Numbers may start again under each heading of a lesson.
    const topic = !isCounted && same.length > 1 && section.topic ? ` (${section.topic})` : "";
    const title = `${isBare ? `${document.title}: ` : ""}${name}${topic}`;
    return { ...section, title, path: `${document.path}#${slug}` };
  });
}

function writtenName({ title }: Section): string {
  const name = title.replace(/[\s:.-]+$/, "");
  return /\p{L}/u.test(name) ? name : `Exercise ${name.replace(/[^\d.]/g, "")}`.trim();
}

function slugOf(name: string): string {
  const words = name
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ["exercise"];
  return Array.from(words.join("-")).slice(0, LONGEST_SLUG).join("").replace(/-$/, "");
}
