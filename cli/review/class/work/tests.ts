/** Recognises tests and the scripts of tools among a student's files. */
import { importedNames } from "../../../../src/sources/conventions/guesses/signs.ts";
import { CONVENTIONS } from "../../../../src/sources/conventions/index.ts";
import {
  isCheckerName,
  isGraderName,
  isMainName,
  isTestFolderName,
  isTestName,
} from "../../../../src/sources/lexicon/file-names.ts";
import { anyOf, matcher } from "../../../../src/sources/lexicon/matcher.ts";
import { foldersOf } from "../../../../src/sources/text/files.ts";
import { definitionsOf, namesExactly, type Target } from "../target.ts";
import type { Piece } from "./read-work.ts";

const TEST_CASE = /^[ \t]*((async )?def test|class \w+\(.*TestCase\))/m;
const ASSERTION = /^[ \t]*assert\b/m;

export const isNamedLikeTest = ({ name, path }: Piece): boolean =>
  isTestName(name) || foldersOf(path).some(isTestFolderName);

const hasTestLetters = matcher(() => anyOf("test"));

/** What stands beside a file, in the work of one student. */
export interface Surroundings {
  /** The names under which the answers can be imported. */
  readonly modules: ReadonlySet<string>;
  /** Whether a file that is not named like a test has code, and whether one is plainly an answer. */
  readonly hasCode: boolean;
  readonly hasAnswer: boolean;
}

/** A name is not enough, since students call their answer `test.py`. */
export function isTest(piece: Piece, targets: readonly Target[], around: Surroundings): boolean {
  const { name, path } = piece;
  const { code } = piece.code;
  if (CONVENTIONS.some(({ tests }) => tests?.names?.test(name))) return true;
  if (targets.some((it) => namesExactly(it, name))) return false;
  const imported = [...importedNames({ path, text: code })];
  const importsAnswer = imported.some((it) => it !== name && around.modules.has(it));
  if (importsAnswer && isNamedLikeTest(piece)) return true;
  const defined = [...definitionsOf(code)];
  if (targets.some(({ definitions }) => defined.some((it) => definitions.has(it)))) return false;
  if (isNamedLikeTest(piece)) return isTestAsNamed(piece, around);
  if (isCheckerName(name) || isGraderName(name) || hasTestLetters(name)) {
    return importsAnswer || (around.hasAnswer && checks(code));
  }
  return importsAnswer && checks(code) && !isMainName(name);
}

function isTestAsNamed(
  { name, code: { code } }: Piece,
  { hasCode, hasAnswer }: Surroundings,
): boolean {
  if (hasAnswer || TEST_CASE.test(code)) return true;
  const isOnlyInTestFolder = !isTestName(name);
  return hasCode && (isOnlyInTestFolder || checks(code));
}

function checks(code: string): boolean {
  const usesFramework = CONVENTIONS.some(({ tests }) => tests?.text?.test(code));
  return usesFramework || TEST_CASE.test(code) || ASSERTION.test(code);
}

export function isTool({ name, path, code }: Piece): boolean {
  const imported = [...importedNames({ path, text: code.code })];
  return CONVENTIONS.some(
    ({ scripts }) =>
      scripts?.names?.test(name) || imported.some((it) => scripts?.libraries?.test(it)),
  );
}
