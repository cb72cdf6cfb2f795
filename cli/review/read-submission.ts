import type { Engine } from "../../src/catalogue/tagging/engine.ts";
import { kindOf, type SourceKind } from "../../src/model/file-kinds.ts";
import type { Problem, Warn } from "../../src/model/problem.ts";
import { readSourceFile } from "../../src/sources/read-source.ts";
import type { ProgramLine } from "../../src/sources/exercises/types.ts";
import type { Block } from "../../src/sources/formats/document.ts";
import type { TextFile } from "../../src/sources/text/files.ts";

/** The code of a file. */
export interface Code {
  readonly code: string;
  /** Where each line of the code is, unless the code is the whole file. */
  readonly lines?: readonly Pick<ProgramLine, "line" | "place">[] | undefined;
  /** The cells that are not valid Python, and are no part of the code. */
  readonly faults?: readonly Problem[];
  /** The lines of the code that the teacher wrote, and that cannot count against the student. */
  readonly given?: ReadonlySet<number> | undefined;
}

/**
 * All the code of a file, whatever its comments, tags and metadata say of hiding or skipping it.
 * Throws a `HerbariumError` if the file cannot be read.
 */
export async function readSubmission(file: string, engine: Engine, warn: Warn): Promise<Code> {
  return codeOf(readSourceFile(".", file, warn), kindOf(file) ?? "python", engine);
}

/** The same from a text. `choose` keeps some of the blocks of a document. */
export async function codeOf(
  source: TextFile,
  kind: SourceKind,
  { parser }: Engine,
  choose = (blocks: readonly Block[]): readonly Block[] => blocks,
): Promise<Code> {
  if (kind === "python") return { code: source.text };
  const { READERS } = await import("../../src/sources/formats/index.ts");
  const { isPython, joinBlocks } = await import("../../src/sources/exercises/documents/program.ts");
  const blocks = choose((await READERS[kind](source)).blocks).filter(isPython);
  const { program, faults } = joinBlocks([], blocks, { findFault: (it) => parser.parse(it).fault });
  return { ...program, faults };
}
