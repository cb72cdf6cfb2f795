/** Makes the exercises of a document: itself, and each section that it marks as one. */
import type { Problem, Warn } from "../../../model/problem.ts";
import type { Block, CodeBlock, Document } from "../../formats/document.ts";
import { namesExercise, namesOnlyRole } from "../../lexicon/headings.ts";
import type { Exercise, Source } from "../types.ts";
import { createImportFinder } from "./imports.ts";
import { isPython, joinBlocks, type FindFault } from "./program.ts";
import type { NamedSection } from "./section-names.ts";
import { divideExercise, divideLesson, type Division } from "./solution.ts";
import { createBodyFinder, hasStatement, splitDocument, type SplitDocument } from "./split.ts";

/** A lesson may be full of sketches. Past this many, its faulty blocks are only counted. */
const MOST_FAULTS = 3;

/** The document comes first. Throws nothing: what is faulty gets a warning. */
export function exercisesOf(document: Document, source: Source, findFault: FindFault): Exercise[] {
  const { path, layout, answered = {} } = source;
  const warnings: Problem[] = [...document.warnings];
  const warn: Warn = (problem) => warnings.push({ ...problem, file: path });
  const splitting = source.splitting ?? (layout === "auto" ? "marks" : "never");
  const split = splitDocument(document, source, splitting, warn);
  const { title, blocks, sections, only, outside } = split;
  const shared = { ...split.shared, isScript: false };

  const isSplit = sections.length > 0;
  const { solution, starter } = isSplit ? { solution: outside } : divideWhole(split, source);
  const linked = withLinks(blocks, sections, answered);
  const whole = joinBlocks(linked, solution, { findFault, mayBeInvalid: !isSplit });
  const [bodyOf, importsFor] = [createBodyFinder(blocks), createImportFinder(blocks)];
  const parts = sections
    .filter((section) => !(section.path in answered))
    .map((section) => {
      const body = bodyOf(section);
      const own = divide(body, split.isAnswerKey, source);
      const imports = importsFor(section.blocks[0], own.solution);
      const code = imports ? [imports, ...own.solution] : own.solution;
      return { section, ...own, ...joinBlocks(withImports(body, imports), code, { findFault }) };
    });
  abridge([whole, ...parts].flatMap(({ faults }) => faults)).forEach(warn);

  const isLesson = splitting !== "always" && hasStatement(outside) && whole.program.code !== "";
  return [
    {
      ...{ ...shared, ...whole.program, path, starter, warnings },
      title:
        title ?? (only && !namesOnlyRole(only.heading) ? only.heading || undefined : undefined),
      isTitleGiven: document.title !== undefined,
      isListed: !isSplit || isLesson,
      formerPaths: only && hasStatement(outside) ? [only.path] : [],
    },
    ...parts.map(({ section: { path, title }, program, starter }) => ({
      ...{ ...shared, ...program, path, title, starter, warnings: [] },
      isTitleGiven: false,
      isListed: true,
    })),
  ];
}

/** A document that is said to be a statement has no solution but one that it marks. */
function divide(body: readonly Block[], isAnswerKey: boolean, { role }: Source): Division {
  const division = divideExercise(body, role === "statement" || role === "starter");
  const isSaid = (isAnswerKey || role === "solution") && division.solution.length === 0;
  return isSaid && division.starter === undefined
    ? { solution: body.filter(isPython), isMarked: true }
    : division;
}

function divideWhole(
  { title, blocks, only, isAnswerKey }: SplitDocument,
  source: Source,
): Division {
  const code = blocks.filter(isPython);
  const isSaid =
    source.role === "solution" || source.members.some(({ role }) => role === "starter");
  if (source.layout === "files" || isSaid) return { solution: code, isMarked: true };
  const isOneExercise =
    only !== undefined || source.role !== undefined || namesExercise(title ?? "");
  const division = isOneExercise ? divide(blocks, isAnswerKey, source) : undefined;
  // The solution of a whole document runs after what that document gives.
  return division?.solution.length === 0 ? division : divideLesson(code);
}

/** They go below the opening words, and outside any box. */
function withImports(body: Block[], imports: CodeBlock | undefined): Block[] {
  const place = body.findIndex((block) => isPython(block) || block.within.length > 0);
  return imports ? body.toSpliced(place, 0, imports) : body;
}

/** Each section ends with the way to its own page. */
function withLinks(
  blocks: readonly Block[],
  sections: readonly NamedSection[],
  answered: NonNullable<Source["answered"]>,
): Block[] {
  const ends = new Map(
    sections.map(({ blocks, path, title }) => [
      blocks.findLast(isAlwaysShown),
      { path: answered[path] ?? path, title },
    ]),
  );
  return blocks.map((block) => ({ ...block, closes: ends.get(block) }));
}

function isAlwaysShown(block: Block): boolean {
  const isFolded = block.within.some((it) => it.isFolded || it.role === "tab");
  return (
    !block.hidden && !isFolded && (block.kind === "prose" || block.lines.some((it) => !it.hidden))
  );
}

function abridge(faults: readonly Problem[]): Problem[] {
  const sorted = faults.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const rest = sorted.slice(MOST_FAULTS).map(({ line }) => line);
  if (rest.length < 2) return sorted;
  const message = `${rest.length} more blocks are not valid Python, at lines ${rest.join(", ")}`;
  return [
    ...sorted.slice(0, MOST_FAULTS),
    { line: rest[0], message, hint: "They are shown, but give no concept." },
  ];
}
