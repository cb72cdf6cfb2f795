import { namesExercise } from "../markdown/vocabulary.ts";
import type { Section } from "./sections.ts";

export interface NamedSection extends Section {
  readonly path: string;
}

const LONGEST_SLUG = 60;

/** "Exercise", "Question 2.1" or "Exercice n° 3": one word, and at most a number. */
const BARE = /^[\P{L}]*\p{L}+\.?\s*(n[°ºo]\.?)?[\P{L}]*(?:(?<=\d)[a-z]\W*)?$/u;

/** Gives each section a path, and a title that can be read away from its document. */
export function nameSections(
  sections: readonly Section[],
  document: { readonly path: string; readonly title: string },
): NamedSection[] {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return sections.map((section) => {
    const written = section.title.replace(/[\s:.]+$/, "") || "Exercise";
    const isBare = BARE.test(written) && namesExercise(written);
    const count = (counts.get(written) ?? 0) + 1;
    counts.set(written, count);
    const name = isBare && !/\d/.test(written) ? `${written} ${count}` : written;

    const stem = slugOf(section.container?.label ?? name);
    let slug = stem;
    for (let rank = 2; taken.has(slug); rank++) slug = `${stem}-${rank}`;
    taken.add(slug);
    const title = isBare ? `${document.title}: ${name}` : name;
    return { ...section, title, path: `${document.path}#${slug}` };
  });
}

function slugOf(name: string): string {
  const words = name
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["exercise"];
  return Array.from(words.join("-")).slice(0, LONGEST_SLUG).join("").replace(/-$/, "");
}
