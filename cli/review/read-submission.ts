import type { Engine } from "../../src/catalogue/tagging/engine.ts";
import { kindOf } from "../../src/model/file-kinds.ts";
import type { Problem, Warn } from "../../src/model/problem.ts";
import { readSourceFile } from "../../src/sources/read-source.ts";
import type { ProgramLine } from "../../src/sources/exercises/types.ts";

/** The code of a file. */
export interface Code {
  readonly code: string;
  /** Where each line of the code is, unless the code is the whole file. */
  readonly lines?: readonly Pick<ProgramLine, "line" | "place">[] | undefined;
  /** The cells that are not valid Python, and are no part of the code. */
  readonly faults?: readonly Problem[];
}

/**
 * All the code of a file, whatever its comments, tags and metadata say of hiding or skipping it.
 * Throws a `HerbariumError` if the file cannot be read.
 */
export async function readSubmission(file: string, { parser }: Engine, warn: Warn): Promise<Code> {
  const source = readSourceFile(".", file, warn);
  const kind = kindOf(file) ?? "python";
  if (kind === "python") return { code: source.text };
  const { READERS } = await import("../../src/sources/formats/index.ts");
  const { isPython, joinBlocks } = await import("../../src/sources/exercises/documents/program.ts");
  const blocks = READERS[kind](source).blocks.filter(isPython);
  const { program, faults } = joinBlocks([], blocks, { findFault: (it) => parser.parse(it).fault });
  return { ...program, faults };
}
