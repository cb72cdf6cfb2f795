/** Gives each exercise of a source the files that belong to it, and their statements. */
import { HerbariumError, type Problem, type Warn } from "../../../model/problem.ts";
import type { CourseFile } from "../../conventions/convention.ts";
import { foldOf, inScope, isInSolution, textOf } from "../../formats/blocks.ts";
import type { Block, Container, Document, Publication } from "../../formats/document.ts";
import { readStatement } from "../../formats/markdown/read.ts";
import { publicationOfText, strictest } from "../../formats/publication.ts";
import { isAppendixName, isHintsName, isIntroductionName } from "../../lexicon/file-names.ts";
import { stemOf, type TextFile } from "../../text/files.ts";
import { wordsOf } from "../titles.ts";
import type { Excerpt, Exercise, Member, Source } from "../types.ts";
import { arrangeBlocks } from "./arrange.ts";
import { readFile } from "./read-file.ts";

/** A longer introduction is a lesson, which would bury the task. */
const LONGEST_INTRODUCTION = 2000;

/** A copy of a statement may have been corrected further on. */
const REPEAT_LENGTH = 40;

type WarnOf = (file: string) => Warn;

export async function withMembers(
  exercises: readonly Exercise[],
  source: Source,
): Promise<Exercise[]> {
  const { path, members, namesakes = [] } = source;
  const warnings: Problem[] = [];
  const warnOf: WarnOf = (file) => (problem) => warnings.push({ file, ...problem });
  const statements = await Promise.all(
    members
      .filter(({ role }) => role === "statement")
      .sort((a, b) => rankOf(a) - rankOf(b))
      .map(async (file) => ({ file, ...(file.excerpt ?? (await readExcerpt(file, warnOf))) })),
  );
  for (const { file } of statements) file.excerpt?.warnings.forEach(warnOf(file.path));
  const others = members.filter(({ role }) => role === "starter" || role === "copy");
  const said = strictest(
    ...[...exercises, ...statements].map((it) => it.publication),
    ...namesakes.map((file) => arranged(readStatement(file), file, warnOf).publication),
    ...(await Promise.all(others.map((file) => publicationOfCopy(file, warnOf(file.path))))),
  );
  const publication = members
    .filter(({ role }) => role === "test")
    .reduce((known, file) => publicationOfTest(file, known, warnOf(file.path)), said);
  return exercises.map((exercise, rank) => {
    const own = statements.filter(({ file }) => (file.exercise ?? path) === exercise.path);
    return {
      ...withStatements(exercise, own),
      publication,
      warnings: [...exercise.warnings, ...(rank === 0 ? warnings : [])],
    };
  });
}

async function readExcerpt(file: Member, warnOf: WarnOf): Promise<Excerpt> {
  const document = file.kind === "markdown" ? readStatement(file) : await readFile(file);
  return arranged(document, file, warnOf);
}

function arranged(document: Document, file: CourseFile, warnOf: WarnOf): Excerpt {
  const warn = warnOf(file.path);
  document.warnings.forEach((warning) => warn(warning));
  const isTitleGiven = document.title !== undefined;
  return { ...document, ...arrangeBlocks(document, file, warn), isTitleGiven };
}

/** A starter or a copy is not shown as a document, but may be a draft as one is. */
async function publicationOfCopy(file: Member, warn: Warn): Promise<Publication> {
  const written = publicationOfText(file.text, warn);
  if (file.kind === "python") return written;
  try {
    return strictest(written, (await readExcerpt(file, () => () => undefined)).publication);
  } catch (error) {
    if (error instanceof HerbariumError) return written;
    throw error;
  }
}

/** An instruction in a test may be meant for that file alone, but then its name can say so. */
function publicationOfTest({ text, hidden }: Member, known: Publication, warn: Warn): Publication {
  const publication = strictest(known, hidden ? "all" : publicationOfText(text, warn));
  const message = "the instruction in this test holds back its whole exercise";
  const hint = 'Move it to the solution. To hide only this test, put "hidden" in its name instead.';
  if (publication !== known) warn({ message, hint });
  return publication;
}

/** An introduction opens a statement, and an appendix and hints close it. */
function rankOf({ path }: Member): number {
  const name = stemOf(path);
  return isIntroductionName(name)
    ? -1
    : [isAppendixName, isHintsName].findIndex((is) => is(name)) + 1;
}

function withStatements(
  exercise: Exercise,
  statements: readonly (Excerpt & { readonly file: Member })[],
): Exercise {
  const main = statements.find(({ file }) => !isIntroductionName(stemOf(file.path)));
  if (!main) return exercise;
  const own = exercise.blocks ?? [];
  return {
    ...exercise,
    title: main.title ?? exercise.title,
    isTitleGiven: main.isTitleGiven,
    starter: exercise.starter ?? main.starter,
    secretFiles: [exercise, ...statements].flatMap(({ secretFiles = [] }) => secretFiles),
    rules: [exercise, ...statements].flatMap(({ rules }) => rules),
    taxa: [exercise, ...statements].flatMap(({ taxa }) => taxa),
    blocks: [
      ...statements.flatMap(({ blocks, file }, rank) => setApart(blocks, rank, foldAround(file))),
      ...(main.file.excerpt && exercise.code ? asSolution(own, main.blocks) : own),
    ],
  };
}

/** A document that answers a statement is folded whole, less its own copy of that statement. */
function asSolution(blocks: readonly Block[], statement: readonly Block[]): Block[] {
  const openingOf = (block: Block): string => textOf(block).slice(0, REPEAT_LENGTH);
  const openings = new Set(statement.map(openingOf));
  const start = Math.max(0, blocks.findIndex(isInSolution));
  const isRepeat = (block: Block, rank: number): boolean =>
    block.kind === "prose" &&
    !block.isDefinition &&
    (rank < start || openings.has(openingOf(block)));
  return blocks
    .filter((block, rank) => !isRepeat(block, rank))
    .map((block) => ({
      ...block,
      within: [
        foldOf("solution", "answer"),
        ...block.within.filter((it) => it.role !== "solution"),
      ],
    }));
}

/** What a whole file of the statement is folded in, if it is. */
function foldAround({ path, text }: TextFile): Container | undefined {
  const name = stemOf(path);
  if (isHintsName(name)) return foldOf("hint", "file");
  if (!isIntroductionName(name) || text.length <= LONGEST_INTRODUCTION) return undefined;
  return { id: "file", role: "callout", name: "note", title: wordsOf(name), isFolded: true };
}

function setApart(blocks: readonly Block[], rank: number, fold: Container | undefined): Block[] {
  return blocks.map((block) =>
    inScope(`file ${rank}`, fold ? { ...block, within: [fold, ...block.within] } : block),
  );
}
