import { ratingOf } from "../../../../../src/pipeline/grading.ts";
import { fold, wordsOf } from "../../../ui/words.ts";
import { type Collection, TOPICS } from "./collection.ts";

/**
 * Tells whether each word of a query starts a word in a program's title, summary, path, key
 * concepts or topics.
 */
export function createTextMatcher(
  collection: Collection,
): (query: string) => (id: number) => boolean {
  let texts: string[] | undefined;
  return (query) => {
    const searched = (texts ??= gatherTexts(collection));
    // Only Latin letters bound a word, since some scripts put no space between theirs.
    const patterns = wordsOf(query).map((word) => new RegExp(`(?<![a-z\\d])${word}`));
    return (id) => patterns.every((pattern) => pattern.test(searched[id] ?? ""));
  };
}

function gatherTexts({ index, titles, summaries, taxonTitles }: Collection): string[] {
  const texts = index.programs.map(({ id, path }) => {
    const concepts = ratingOf(index, id).keyConcepts.map((name) => taxonTitles.get(name));
    return [titles[id], summaries[id], path, ...concepts];
  });
  for (const { name, programs } of index.taxa.filter(({ name }) => name.startsWith(TOPICS))) {
    for (const id of programs) texts[id]?.push(name.slice(TOPICS.length));
  }
  return texts.map((parts) => fold(parts.join(" ")));
}
