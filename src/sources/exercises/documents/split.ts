/** Cuts a document into the exercises that it marks. */
import type { Warn } from "../../../model/problem.ts";
import type { CourseFile } from "../../conventions/convention.ts";
import { solutionSign } from "../../conventions/guesses/names.ts";
import type { Block, CodeBlock, Document, FrontMatter } from "../../formats/document.ts";
import {
  namesAnswerKey,
  namesExercise,
  namesSheet,
  namesExerciseList,
} from "../../lexicon/headings.ts";
import { mentionsExercises, mentionsSheet } from "../../lexicon/statements.ts";
import { parentOf, stemOf } from "../../text/files.ts";
import { titleOfPath, wordsOf } from "../titles.ts";
import type { Splitting } from "../types.ts";
import { arrangeBlocks } from "./arrange.ts";
import { isPython } from "./program.ts";
import { nameSections, type NamedSection } from "./section-names.ts";
import { findSections, type Section } from "./sections.ts";
import {
  answerSections,
  askingSections,
  numberedSections,
  topSections,
} from "./unmarked-sections.ts";

export interface SplitDocument {
  readonly title: string | undefined;
  readonly blocks: readonly Block[];
  /** What holds for all its exercises. */
  readonly shared: Pick<FrontMatter, "taxa" | "rules" | "publication" | "secretFiles">;
  /** Empty if it is one exercise at most. */
  readonly sections: readonly NamedSection[];
  /** The one exercise that it marks, if it is nothing else. */
  readonly only: NamedSection | undefined;
  /** The Python that lies in no section. */
  readonly outside: readonly CodeBlock[];
  readonly isAnswerKey: boolean;
}

export function splitDocument(
  document: Document,
  file: CourseFile,
  splitting: Splitting,
  warn: Warn,
): SplitDocument {
  const { path } = file;
  const isSheet = splitting === "always" || (splitting === "marks" && mentionsSheet(stemOf(path)));
  const { title, blocks, publication, secretFiles } = arrangeBlocks(document, file, warn, isSheet);
  const isAnswerKey = solutionSign(path) !== undefined || namesAnswerKey(title ?? "");
  const marked = findersFor(path, title ?? "", splitting, isAnswerKey).reduce<Section[]>(
    (found, find) => (found.length > 0 ? found : find(blocks)),
    [],
  );
  const inSections = new Set(marked.flatMap((section) => section.blocks));
  const others = blocks.filter((block) => !inSections.has(block));
  const named = nameSections(marked, { path, title: nameOf(path, title) });
  const isSplit = named.length > 1 || (named[0] !== undefined && isInLesson(named[0], others));
  return {
    title,
    blocks,
    shared: { taxa: document.taxa, rules: document.rules, publication, secretFiles },
    sections: isSplit ? named : [],
    only: isSplit ? undefined : named[0],
    outside: others.filter(isPython),
    isAnswerKey,
  };
}

/** The ways to find the exercises of a document, surest first. The first that finds any is followed. */
function findersFor(
  path: string,
  title: string,
  splitting: Splitting,
  isAnswerKey: boolean,
): (typeof findSections)[] {
  if (splitting === "always")
    return [findSections, ...(isAnswerKey ? [answerSections] : []), numberedSections, topSections];
  // Under the title "Exercise 3", questions are the parts of one exercise.
  if (splitting === "never" || (namesExercise(title) && !namesSheet(title))) return [];
  return [
    findSections,
    ...(isAnswerKey ? [answerSections] : []),
    ...(isAnswerKey || [path, title].some(mentionsExercises) ? [numberedSections] : []),
    ...(mentionsSheet(stemOf(path)) ? [askingSections] : []),
    // A page about a course may also have "exercises" in its title.
    ...(mentionsSheet(title) ? [(blocks: readonly Block[]) => askingSections(blocks, 0.5)] : []),
  ];
}

/** A document that leads up to one task needs no second page, unless it teaches something besides. */
function isInLesson({ container, heading }: NamedSection, others: readonly Block[]): boolean {
  const hasHeadings = others.some((block) => block.kind === "prose" && block.heading);
  const isBareTask =
    container !== undefined && container.title === undefined && !/\d/.test(heading);
  return hasStatement(others.filter(isPython)) && (hasHeadings || !isBareTask);
}

/** Each chapter of a book may have its "Exercises", which only their folder tells apart. */
function nameOf(path: string, title = titleOfPath(path)): string {
  const isInChapter = namesExerciseList(title) && !/\d/.test(title) && path.includes("/");
  return isInChapter ? wordsOf(parentOf(path)) : title;
}

/** Comments alone, such as the coding declaration of a script, are no code to list. */
export function hasStatement(blocks: readonly CodeBlock[]): boolean {
  return blocks.some(({ lines }) => lines.some(({ python = "" }) => /^\s*[^\s#]/.test(python)));
}

/** Gives what the page of a section shows: its blocks, and the links and footnotes that they use. */
export function createBodyFinder(blocks: readonly Block[]): (section: Section) => Block[] {
  const labelsOf = (block: Block): string[] =>
    block.kind === "prose" ? (block.markdown.toLowerCase().match(/\[[^[\]]+\]/g) ?? []) : [];
  const definitions = blocks.filter((block) => block.kind === "prose" && block.isDefinition);
  const byLabel = new Map(definitions.toReversed().map((block) => [labelsOf(block)[0], block]));
  return (section) => {
    const body = new Set(withoutMark(section));
    // A footnote may itself have a link.
    for (const block of body)
      for (const label of labelsOf(block)) body.add(byLabel.get(label) ?? block);
    return [...body];
  };
}

/** The page's title stands for the heading or the box that marks the section. */
function withoutMark({ blocks, container }: Section): Block[] {
  const [first] = blocks;
  if (!container) return blocks.slice(first?.kind === "prose" && first.heading ? 1 : 0);
  return blocks.map((block) => ({
    ...block,
    within: block.within.filter(({ id }) => id !== container.id),
  }));
}
