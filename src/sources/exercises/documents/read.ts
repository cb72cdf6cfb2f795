/** The part of reading a source that needs Markdown. */
import { HerbariumError, type Problem, type Warn } from "../../../model/problem.ts";
import type { Block, Container, Document } from "../../formats/document.ts";
import { READERS } from "../../formats/index.ts";
import { readStatement } from "../../formats/markdown/read.ts";
import { publicationOfBlocks, publicationOfText, strictest } from "../../formats/publication.ts";
import { foldOf, inScope } from "../../formats/blocks.ts";
import { isHintsName, isIntroductionName } from "../../lexicon/file-names.ts";
import { stemOf, type TextFile } from "../../text/files.ts";
import { wordsOf } from "../titles.ts";
import type { Exercise, Source } from "../types.ts";
import type { Reason } from "../../conventions/claims.ts";
import { exercisesOf } from "./exercises.ts";
import { arrangeBlocks } from "./arrange.ts";
import { isPython, type FindFault } from "./program.ts";

/** A longer introduction is a lesson, which would bury the task. */
const LONGEST_INTRODUCTION = 2000;

export async function readDocument(
  source: Source,
  findFault: FindFault,
): Promise<Exercise[] | Reason> {
  const { path, kind, layout, needs } = source;
  const document = await READERS[kind](source);
  if (document.otherLanguage !== undefined) {
    if (layout === "auto") return "other language";
    const message = `this notebook is in ${document.otherLanguage}`;
    throw new HerbariumError({
      file: path,
      line: 1,
      message,
      hint: "Move it out of the folder, or skip it.",
    });
  }
  if (layout === "auto" && kind === "notebook" && document.blocks.every(isBlank)) return "blank";
  if (needs && !document.blocks.some(showsPython)) return "no code";
  const exercises = exercisesOf(document, { path, splits: layout === "auto", findFault });
  if (needs === "sections" && exercises.length < 3) return "repository";
  const hasHeading = document.blocks.some((block) => block.kind === "prose" && block.heading);
  return needs && !hasHeading && exercises.length === 1 ? "notes" : exercises;
}

/** Adds to the exercises of a source its statement, and what its other files say of publishing. */
export async function withMembers(
  [whole, ...sections]: readonly Exercise[],
  source: Source,
): Promise<Exercise[]> {
  if (!whole) return [];
  const warnings: Problem[] = [];
  const warnOf =
    (file: string): Warn =>
    (problem) =>
      warnings.push({ file, ...problem });
  const read = (file: TextFile, document = readStatement(file)): Document => {
    const warn = warnOf(file.path);
    document.warnings.forEach(warn);
    const publication = strictest(document.publication, publicationOfBlocks(document.blocks, warn));
    return { ...document, publication };
  };

  const files = source.members.filter(({ role }) => role === "statement");
  const documents = await Promise.all(
    files.map(async (it) => (it.kind === "markdown" ? undefined : READERS[it.kind](it))),
  );
  const statements = files.map((file, rank) => {
    const document = read(file, documents[rank]);
    return {
      ...document,
      ...arrangeBlocks(document, warnOf(file.path)),
      name: stemOf(file.path),
      fold: foldAround(file),
      given: document.title,
    };
  });
  const others = source.members.filter(({ role }) => role === "starter" || role === "copy");
  const publication = strictest(
    whole.publication,
    ...statements.map((it) => it.publication),
    ...(source.namesakes ?? []).map((file) => read(file).publication),
    ...others.map((file) => publicationOfText(file.text, warnOf(file.path))),
  );
  const main = statements.find(({ name }) => !isIntroductionName(name));
  const stated = main && {
    title: main.title ?? whole.title,
    isTitleGiven: main.given !== undefined,
    rules: [...whole.rules, ...statements.flatMap(({ rules }) => rules)],
    taxa: [...whole.taxa, ...statements.flatMap(({ taxa }) => taxa)],
    blocks: [
      ...statements.flatMap(({ blocks, fold }, rank) => setApart(blocks, rank, fold)),
      ...(whole.blocks ?? []),
    ],
  };
  return [
    { ...whole, ...stated, publication, warnings: [...whole.warnings, ...warnings] },
    ...sections.map((section) => ({ ...section, publication })),
  ];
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

function showsPython(block: Block): boolean {
  if (block.kind === "code" && block.include !== undefined) return block.language === "python";
  return isPython(block);
}

function isBlank(block: Block): boolean {
  return block.kind === "prose"
    ? block.markdown.trim() === ""
    : block.lines.every(({ text }) => text.trim() === "");
}
