/** Reads a document far enough to join its statements to solutions that lie elsewhere. */
import { HerbariumError } from "../../../model/problem.ts";
import type { Candidate } from "../../conventions/guesses/guess.ts";
import type { Outline, Piece } from "../../conventions/pieces.ts";
import { textOf } from "../../formats/blocks.ts";
import type { Block } from "../../formats/document.ts";
import { numbersIn } from "../../lexicon/statements.ts";
import { divideExercise } from "../documents/solution.ts";
import { createBodyFinder, splitDocument } from "../documents/split.ts";
import type { Excerpt, Splitting } from "../types.ts";
import { referencesOf, withoutSolutionLinks } from "./references.ts";
import { readFile } from "../documents/read-file.ts";

export interface ReadOutline extends Outline {
  /** By the path of a piece, what its exercise shows of it. */
  readonly excerpts: ReadonlyMap<string, Excerpt>;
}

/** `undefined` if the file is damaged, which is reported when it is read as a source. */
export async function outlineOf(
  file: Candidate,
  splitting: Splitting,
): Promise<ReadOutline | undefined> {
  try {
    return await readOutline(file, splitting);
  } catch (error) {
    if (error instanceof HerbariumError || error instanceof RangeError) return undefined;
    throw error;
  }
}

async function readOutline(
  file: Candidate,
  splitting: Splitting,
): Promise<ReadOutline | undefined> {
  const document = await readFile(file);
  if (document.otherLanguage !== undefined) return undefined;
  const warnings = [...document.warnings];
  const split = splitDocument(document, file, splitting, (it) => warnings.push(it));
  const excerpts = new Map<string, Excerpt>();

  function pieceOf(
    { path, title, heading }: Record<"path" | "title" | "heading", string>,
    blocks: readonly Block[],
    rank: number,
  ): Piece {
    const { solution, isMarked, starter } = divideExercise(blocks);
    const shown = withoutSolutionLinks(blocks);
    const isWhole = path === file.path;
    excerpts.set(path, {
      ...{ ...split.shared, title: title || undefined, blocks: shown, starter },
      isTitleGiven: isWhole && document.title !== undefined,
      // A document that keeps its page gives its warnings itself.
      warnings: isWhole ? warnings : [],
    });
    return {
      ...{ path, file: file.path, title, rank },
      numbers: numbersIn(/\d+([.-]\d+)*/.exec(heading)?.[0] ?? ""),
      text: blocks.map(textOf).join("\n\n"),
      solution: solution.length === 0 ? undefined : isMarked ? "marked" : "likely",
      references: referencesOf(blocks),
    };
  }

  const bodyOf = createBodyFinder(split.blocks);
  const title = split.title ?? "";
  const heading = split.only?.heading ?? title;
  return {
    whole: pieceOf({ path: file.path, title, heading }, split.sections[0] ? [] : split.blocks, 1),
    sections: split.sections.map((section, at) => pieceOf(section, bodyOf(section), at + 1)),
    isAnswerKey: split.isAnswerKey,
    excerpts,
  };
}
