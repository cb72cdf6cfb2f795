/** A temporary file bears the mark of its process, so that a later run can tell it was abandoned. */
import { hash, randomUUID } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";

/** Machines and containers may share a folder, and each numbers its own processes. */
const HOST = hash("sha256", hostname()).slice(0, 6);

const TEMPORARY = new RegExp(String.raw`^\.?herbarium-${HOST}-(\d+)-[\da-f]{8}\.tmp$`);

/** A new name for something that must not outlive this process. */
export function temporaryName(): string {
  return `herbarium-${HOST}-${process.pid}-${randomUUID().slice(0, 8)}.tmp`;
}

/** Removes what killed runs have left in a folder, as far as it can. */
export function clearLeftovers(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const [, pid] = TEMPORARY.exec(name) ?? [];
      if (pid !== undefined && hasEnded(Number(pid))) remove(join(folder, name));
    }
  } catch {
    // A folder that cannot be listed may still be written to.
  }
}

function hasEnded(pid: number): boolean {
  try {
    // The signal 0 only asks whether the process exists.
    return !process.kill(pid, 0);
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === "ESRCH";
  }
}

function remove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // It is another user's.
  }
}
