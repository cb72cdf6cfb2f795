import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileError } from "../sources/text/file-error.ts";
import { clearLeftovers, temporaryName } from "./leftovers.ts";

type Data = string | Uint8Array;

/** Gives the content of a file, piece by piece. */
type Producer = (write: (piece: Data) => void) => void;

/** Writes a file whole, or leaves it as it was. Throws a `HerbariumError`. */
export function writeAtomically(file: string, data: Data | Producer): void {
  const produce: Producer = typeof data === "function" ? data : (write) => write(data);
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if (existing && !existing.isFile()) fill(file, produce);
    else replace(existing ? fs.realpathSync(file) : file, produce, existing?.mode);
  } catch (error) {
    throw fileError(file, error);
  }
}

function replace(file: string, produce: Producer, mode: number | undefined): void {
  const draft = join(dirname(file), `.${temporaryName()}`);
  fs.mkdirSync(dirname(file), { recursive: true });
  clearLeftovers(dirname(file));
  try {
    fill(draft, produce, mode);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function fill(file: string, produce: Producer, mode?: number): void {
  const descriptor = fs.openSync(file, "w", mode);
  try {
    produce((piece) => fs.writeFileSync(descriptor, piece));
  } finally {
    fs.closeSync(descriptor);
  }
}
