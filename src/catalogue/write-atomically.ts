import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileError } from "../sources/file-error.ts";

type Data = string | Uint8Array;

/** Writes a file whole, or leaves it as it was. Throws a `HerbariumError`. */
export function writeAtomically(file: string, data: Data | Iterable<Data>): void {
  const chunks = typeof data === "string" || data instanceof Uint8Array ? [data] : data;
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if (existing && !existing.isFile()) writeChunks(file, chunks);
    else replace(existing ? fs.realpathSync(file) : file, chunks, existing?.mode);
  } catch (error) {
    throw fileError(file, error);
  }
}

function replace(file: string, chunks: Iterable<Data>, mode: number | undefined): void {
  const draft = join(dirname(file), `.herbarium-${randomUUID()}.tmp`);
  fs.mkdirSync(dirname(file), { recursive: true });
  try {
    writeChunks(draft, chunks, mode);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function writeChunks(file: string, chunks: Iterable<Data>, mode?: number): void {
  const descriptor = fs.openSync(file, "w", mode);
  try {
    for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
}
