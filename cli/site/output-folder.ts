import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { HerbariumError } from "../../src/model/problem.ts";
import { SITE_MARK } from "../../src/model/file-kinds.ts";
import { contains } from "../../src/sources/text/contains.ts";
import { fileError } from "../../src/sources/text/file-error.ts";
import { finishSwap, isStaging, readMark, swap } from "./swap.ts";

/** What a host or a desktop leaves in a folder that is otherwise empty. */
const HARMLESS = /^(\.git\w*|\.nojekyll|\.htaccess|\.DS_Store|Thumbs\.db|desktop\.ini|CNAME)$/;

/**
 * Throws unless a site can be written there at no cost to any file of the teacher's.
 * First mends what a killed build left there.
 */
export function checkOutputFolder(folder: string, inputs: readonly string[]): void {
  const input = inputs.find((path) => contains(folder, path));
  if (input !== undefined) {
    const hint = "Give --out a folder of its own, such as dist.";
    throw new HerbariumError({ file: folder, message: `the output would replace ${input}`, hint });
  }
  try {
    if (listNames(folder).some(isStaging)) finishSwap(folder);
  } catch (error) {
    throw fileError(folder, error);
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
  const built = readdirSync(site).sort();
  const marked = readMark(folder);
  // An empty mark no longer tells what the earlier build wrote, only that there was one.
  const isMarkLost = marked.length === 0 && present.includes(SITE_MARK);
  const ours = isMarkLost ? built.filter((name) => !HARMLESS.test(name)) : marked;
  const earlier = ours.filter((name) => present.includes(name));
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

function listNames(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder) : [];
  } catch (error) {
    throw fileError(folder, error);
  }
}
