import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { formatOf, kindOf, withoutExtension } from "../model/file-kinds.ts";
import type { Warn } from "../model/problem.ts";
import { MAX_NOTEBOOK_SIZE, MAX_PROGRAM_SIZE } from "./text/limits.ts";
import { readText } from "./text/read-text.ts";
import { asStatement, ONE_PER_FILE } from "./exercises/one-per-file.ts";
import type { Source } from "./exercises/types.ts";
import type { TextFile } from "./text/files.ts";

const PEEK_LENGTH = 50_000;

/** Throws a `HerbariumError` if the file cannot be read, or is too large. */
export function readSourceFile(directory: string, path: string, warn: Warn): TextFile {
  const kind = formatOf(path) ?? "python";
  const limit = kind === "notebook" ? MAX_NOTEBOOK_SIZE : MAX_PROGRAM_SIZE;
  const options = { name: path, limit, python: kind === "python", warn };
  return { path, text: readText(resolve(directory, path), options) };
}

/** Reads a file that is named on its own, with the statement beside it. */
export function readLoneSource(file: string, warn: Warn): Source {
  const statement = `${withoutExtension(file)}.md`;
  const hasStatement = kindOf(file) === "python" && existsSync(statement);
  return {
    ...readSourceFile(".", file, warn),
    kind: kindOf(file) ?? "python",
    layout: "files",
    why: ONE_PER_FILE,
    members: hasStatement ? [asStatement(readSourceFile(".", statement, warn))] : [],
  };
}

/** The start of a file that is no source, or nothing if it cannot be read. */
export function peek(directory: string, path: string): string | undefined {
  try {
    return readSourceFile(directory, path, () => undefined).text.slice(0, PEEK_LENGTH);
  } catch {
    return undefined;
  }
}
