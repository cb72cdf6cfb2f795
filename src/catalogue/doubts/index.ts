/** Says what was not understood of a course. Doubts are no warnings: `strict` ignores them. */
import type { Catalogue } from "../types.ts";
import type { Doubt, Doubter } from "./doubt.ts";
import {
  alikeTitles,
  guessedSolutions,
  mixedPrograms,
  solvedAmongStubs,
  unsolved,
} from "./listing.ts";
import { lostPages, noStatements, unreadStatements } from "./losses.ts";
import { twinFolders } from "./twin-folders.ts";
import { unusedPackages } from "./packages.ts";
import { unjoined } from "./unjoined.ts";

/** The gravest first. */
const DOUBTERS: readonly Doubter[] = [
  unreadStatements,
  unjoined,
  twinFolders,
  lostPages,
  guessedSolutions,
  solvedAmongStubs,
  mixedPrograms,
  noStatements,
  unsolved,
  alikeTitles,
];

const MOST_DOUBTS = 4;

interface SiteSettings {
  readonly practice?: boolean | undefined;
  readonly packages?: unknown;
}

export function findDoubts(catalogue: Catalogue, site: SiteSettings = {}): Doubt[] {
  const ofPractice = site.practice && !site.packages ? unusedPackages(catalogue) : [];
  // These layouts list what the teacher has said, so nothing was guessed.
  if (catalogue.layout !== "auto") return ofPractice;
  const doubts = DOUBTERS.flatMap((doubter) => doubter(catalogue));
  return [...doubts.slice(0, MOST_DOUBTS), ...ofPractice];
}

export function formatDoubt({ message, hint = "" }: Doubt): string {
  return `Unsure: ${message}.\n${hint.replace(/^/gm, "  ")}`;
}
