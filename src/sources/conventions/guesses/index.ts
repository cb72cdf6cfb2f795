/** The guesses, in the order in which they are made: each sees the outcome of those above it. */
import { joinCompanions } from "./companions.ts";
import { joinSharedModules, passOverGraders } from "./copies.ts";
import { findFolderExercises } from "./folder/index.ts";
import type { Guess } from "./guess.ts";
import { joinIncludingPages } from "./including-pages.ts";
import { joinTests, joinTestsToStatements } from "./join-tests.ts";
import { passOverLeftovers, passOverUndeclared } from "./leftovers.ts";
import { findBareStatements, passOverSitePages } from "./pages.ts";
import { joinParallelFolders } from "./parallel-folders.ts";
import { hideModulesOfTests, hideSecretTests } from "./secret-tests.ts";
import { joinStarters } from "./starters.ts";
import { findStubs } from "./stubs.ts";
import { findTests } from "./tests.ts";
import { passOverTooling } from "./tooling.ts";
import { chooseLanguage, joinTwins } from "./versions.ts";

/** Before statements are joined to solutions that lie elsewhere. */
export const FIRST_GUESSES: readonly Guess[] = [
  findTests,
  hideSecretTests,
  hideModulesOfTests,
  passOverGraders,
  passOverTooling,
  chooseLanguage,
  findFolderExercises,
  joinSharedModules,
  joinCompanions,
  joinStarters,
  joinTwins,
  joinTests,
  joinParallelFolders,
  joinIncludingPages,
  findStubs,
];

export const LAST_GUESSES: readonly Guess[] = [
  joinTestsToStatements,
  findBareStatements,
  passOverLeftovers,
  passOverSitePages,
];

/** Where the settings list the exercises, only secrecy is guessed. */
export const DECLARED_GUESSES: readonly Guess[] = [hideSecretTests, passOverUndeclared];
