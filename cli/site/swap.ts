/**
 * Puts a new site in place of the earlier one, by renames within the output folder. The folder
 * itself stays, since a server or a container may hold it, and so may the teacher's `.git`.
 */
import { spawn } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { SITE_MARK } from "../../src/model/file-kinds.ts";

const MARK_HEADER = "# herbarium site, version 1";

/** A folder in which a site waits. It is whole once it has its own mark. */
export const isStaging = (name: string): boolean => name.startsWith(".herbarium-staging-");

/** All that may fill the disk is done first. Then come only renames, which are undone on failure. */
export function swap(
  folder: string,
  site: string,
  names: Record<"earlier" | "fresh", string[]>,
): void {
  const { earlier, fresh } = names;
  const staging = mkdtempSync(join(folder, ".herbarium-staging-"));
  const writeMark = (place: string, listed: readonly string[]): void => {
    const draft = join(staging, "draft");
    writeFileSync(draft, [MARK_HEADER, ...new Set(listed), ""].join("\n"));
    renameSync(draft, join(place, SITE_MARK));
  };
  const stopGuard = startGuard(folder);
  try {
    bring(site, join(staging, "site"));
    writeMark(folder, [...earlier, ...fresh]);
    writeMark(staging, fresh);
    moveIn(folder, staging);
  } finally {
    stopGuard();
    discard(staging);
  }
}

/** Ends what a killed build began: a whole site that waits is moved in, and half a one is removed. */
export function finishSwap(folder: string): void {
  for (const name of readdirSync(folder).filter(isStaging)) {
    const staging = join(folder, name);
    if (existsSync(join(staging, SITE_MARK))) moveIn(folder, staging);
    discard(staging);
  }
}

/** The names that a folder's mark lists. The mark of a killed build may be empty. */
export function readMark(folder: string): string[] {
  const mark = join(folder, SITE_MARK);
  return existsSync(mark) ? readFileSync(mark, "utf8").split(/\r?\n/).filter(Boolean) : [];
}

/** It can be run again from any point at which it was stopped. */
function moveIn(folder: string, staging: string): void {
  const fresh = readMark(staging);
  const waiting = readdirSync(join(staging, "site")).filter((name) => fresh.includes(name));
  const ours = readMark(folder);
  const isOld = (name: string): boolean =>
    ours.includes(name) && (waiting.includes(name) || !fresh.includes(name));
  const undo: (() => void)[] = [];
  const rename = (from: string, to: string): void => {
    renameSync(from, to);
    undo.unshift(() => renameSync(to, from));
  };
  try {
    for (const name of readdirSync(folder).filter(isOld))
      rename(join(folder, name), join(staging, `old-${name}`));
    for (const name of waiting) rename(join(staging, "site", name), join(folder, name));
    rename(join(staging, SITE_MARK), join(folder, SITE_MARK));
  } catch (error) {
    for (const step of undo) step();
    throw error;
  }
}

/** The mark goes first, so that what is left is never taken for a whole site. */
function discard(staging: string): void {
  rmSync(join(staging, SITE_MARK), { force: true });
  rmSync(staging, { recursive: true, force: true });
}

/** Starts a process that finishes the swap if this one is killed. Gives the way to stop it. */
function startGuard(folder: string): () => void {
  const script = fileURLToPath(new URL("./swap-guard.ts", import.meta.url));
  const guard = spawn(process.execPath, [script, resolve(folder)], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
    windowsHide: true,
  });
  // Without a guard, the next build does its work.
  guard.on("error", () => undefined);
  return () => guard.kill();
}

function bring(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch {
    // The two are on different disks.
    cpSync(from, to, { recursive: true });
  }
}
