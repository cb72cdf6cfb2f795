import { joinCompanions } from "./companions.ts";
import { passOverGraders, passOverSharedModules } from "./copies.ts";
import { findFolderExercises } from "./folder/index.ts";
import type { Guess } from "./guess.ts";
import { joinIncludingPages } from "./including-pages.ts";
import { joinTests } from "./join-tests.ts";
import { passOverLeftovers } from "./leftovers.ts";
import { joinParallelFolders } from "./parallel-folders.ts";
import { joinStarters } from "./starters.ts";
import { findTests, hideSecretTests } from "./tests.ts";
import { passOverTooling } from "./tooling.ts";

/** In the order in which they are made: each sees the outcome of those above it. */
export const GUESSES: readonly Guess[] = [
  findTests,
  hideSecretTests,
  passOverGraders,
  passOverTooling,
  findFolderExercises,
  passOverSharedModules,
  joinCompanions,
  joinStarters,
  joinTests,
  passOverLeftovers,
  joinParallelFolders,
  joinIncludingPages,
];
