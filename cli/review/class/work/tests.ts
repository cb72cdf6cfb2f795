/** Recognises tests and the scripts of tools among a student's files. */
import { importedNames } from "../../../../src/sources/conventions/guesses/signs.ts";
import { CONVENTIONS } from "../../../../src/sources/conventions/index.ts";
import {
  isCheckerName,
  isGraderName,
  isMainName,
  isTestFolderName,
  isTestName,
  withoutRole,
} from "../../../../src/sources/lexicon/file-names.ts";
import { foldersOf } from "../../../../src/sources/text/files.ts";
import { definitionsOf, namesExactly, type Target } from "../target.ts";
import type { Piece } from "./read-work.ts";

const TEST_CASE = /^[ \t]*((async )?def test|class \w+\(.*TestCase\))/m;
const ASSERTION = /^[ \t]*assert\b/m;

export const isNamedLikeTest = ({ name, path }: Piece): boolean =>
  isTestName(name) || foldersOf(path).some(isTestFolderName);

/**
 * A name is not enough, since students call their answer `test.py`. `modules` are the names of the
 * answers, and `hasPlainCode` tells whether the student has code that is not named like a test.
 */
export function isTest(
  piece: Piece,
  targets: readonly Target[],
  modules: ReadonlySet<string>,
  hasPlainCode: boolean,
): boolean {
  const { name, path, code } = piece;
  if (CONVENTIONS.some(({ tests }) => tests?.names?.test(name))) return true;
  if (targets.some((it) => namesExactly(it, name))) return false;
  const imported = [...importedNames({ path, text: code.code })];
  const importsAnswer = imported.some((it) => it !== name && modules.has(it));
  const checks =
    [TEST_CASE, ASSERTION].some((sign) => sign.test(code.code)) ||
    CONVENTIONS.some(({ tests }) => tests?.text?.test(code.code));
  const defined = [...definitionsOf(code.code)];
  const doesTheWork = defined.some((it) => targets.some(({ definitions }) => definitions.has(it)));
  if (!isNamedLikeTest(piece)) {
    const isChecker = isCheckerName(name) || isGraderName(name);
    return (
      !doesTheWork &&
      (isChecker
        ? importsAnswer || (checks && hasPlainCode)
        : importsAnswer && checks && !isMainName(name))
    );
  }
  if (importsAnswer) return true;
  if (doesTheWork) return false;
  const isPlaced = !isTestName(name) || targets.some((it) => namesExactly(it, withoutRole(name)));
  return hasPlainCode ? checks || isPlaced : TEST_CASE.test(code.code);
}

export function isTool({ name, path, code }: Piece): boolean {
  const imported = [...importedNames({ path, text: code.code })];
  return CONVENTIONS.some(
    ({ scripts }) =>
      scripts?.names?.test(name) || imported.some((it) => scripts?.libraries?.test(it)),
  );
}
