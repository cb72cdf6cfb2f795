import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HerbariumError } from "../../src/model/problem.ts";
import { SITE_MARK } from "../../src/model/file-kinds.ts";
import { contains } from "../../src/sources/text/contains.ts";
import { fileError } from "../../src/sources/text/file-error.ts";

const MARK_HEADER = "# herbarium site, version 1";
const STAGING = ".herbarium-staging-";
/** What a host or a desktop leaves in a folder that is otherwise empty. */
const HARMLESS = /^(\.git\w*|\.nojekyll|\.htaccess|\.DS_Store|Thumbs\.db|desktop\.ini|CNAME)$/;

/** Throws unless a site can be written there at no cost to any file of the teacher's. */
export function checkOutputFolder(folder: string, inputs: readonly string[]): void {
  const input = inputs.find((path) => contains(folder, path));
  if (input !== undefined) {
    const hint = "Give --out a folder of its own, such as dist.";
    throw new HerbariumError({ file: folder, message: `the output would replace ${input}`, hint });
  }
  const names = listNames(folder);
  if (names.includes(SITE_MARK) || names.every((name) => HARMLESS.test(name))) return;
  throw new HerbariumError({
    file: folder,
    message: "this folder is neither empty nor an earlier output of `herbarium build`",
    hint: "Empty it yourself, or give --out another folder.",
  });
}

/** Puts a finished site in place of the earlier one. What else is there, such as `.git`, stays. */
export function replaceOutput(folder: string, site: string): void {
  const present = listNames(folder);
  const earlier = readMark(folder).filter((name) => present.includes(name));
  const built = readdirSync(site).sort();
  const taken = built.filter((name) => present.includes(name) && !earlier.includes(name));
  const obstacle = taken.find((name) => !HARMLESS.test(name));
  if (obstacle !== undefined) {
    const message = "the site needs this name, but no earlier build wrote it";
    throw new HerbariumError({ file: join(folder, obstacle), message, hint: "Move it away." });
  }
  const fresh = built.filter((name) => !taken.includes(name));
  try {
    mkdirSync(folder, { recursive: true });
    swap(folder, site, { earlier, fresh });
  } catch (error) {
    throw fileError(folder, error);
  }
}

/** All that may fill the disk is done first. Then come only renames, which are undone on failure. */
function swap(folder: string, site: string, names: Record<"earlier" | "fresh", string[]>): void {
  const { earlier, fresh } = names;
  // Were the process killed midway, the next build would still know all of these for its own.
  writeMark(folder, [...earlier, ...fresh]);
  const staging = mkdtempSync(join(folder, STAGING));
  const undo: (() => void)[] = [];
  const rename = (from: string, to: string): void => {
    renameSync(from, to);
    undo.unshift(() => renameSync(to, from));
  };
  try {
    bring(site, join(staging, "site"));
    for (const name of earlier) rename(join(folder, name), join(staging, `old-${name}`));
    for (const name of fresh) rename(join(staging, "site", name), join(folder, name));
    writeMark(folder, fresh);
  } catch (error) {
    for (const step of undo) step();
    throw error;
  } finally {
    const leftovers = listNames(folder).filter((name) => name.startsWith(STAGING));
    for (const name of leftovers) rmSync(join(folder, name), { recursive: true, force: true });
  }
}

function bring(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch {
    // The two are on different disks.
    cpSync(from, to, { recursive: true });
  }
}

function listNames(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder) : [];
  } catch (error) {
    throw fileError(folder, error);
  }
}

function readMark(folder: string): string[] {
  const mark = join(folder, SITE_MARK);
  return existsSync(mark) ? readFileSync(mark, "utf8").split(/\r?\n/) : [];
}

function writeMark(folder: string, names: readonly string[]): void {
  writeFileSync(join(folder, SITE_MARK), [MARK_HEADER, ...new Set(names), ""].join("\n"));
}
