import { posix } from "node:path";
import type { DocumentClaim } from "../claims.ts";
import type { Context, Convention } from "../convention.ts";
import { claimBlocks } from "./otter/blocks.ts";
import { claimMarkedLines, configOf, REGIONS, regionsOf } from "./otter/lines.ts";
import { claimHiddenCases } from "./otter/test-files.ts";

/** A list of YAML, between brackets or one item a line. */
const AUTOGRADER_FILES = /^autograder_files\s*:\s*(\[[^\]]*\]|(?:\s*(?:- |#).*)+)/m;

export const convention: Convention = {
  name: "Otter",
  tests: { text: /^OK_FORMAT\b|^test = \{/m },
  claimDocument,
  claimParts: claimBlocks,
  markerSign:
    /(BEGIN|END)\W*(PROMPT|IGNORE|PLUGIN)|# *(IGNORE|SEED)|\btest_case\(|import.* test_case|^(OK_FORMAT|test *= *\{)/im,
  regions: REGIONS,
  regionsOf,
  claimLines: (passages, context) => [
    ...claimMarkedLines(passages, context),
    ...claimHiddenCases(passages, context),
  ],
};

function claimDocument({ path, parts }: Context): DocumentClaim[] {
  const list = AUTOGRADER_FILES.exec(configOf(parts))?.[1]?.replace(/(^|\s)#.*/g, "") ?? "";
  const names = list.split(/[\n,]/).map((it) => it.replace(/^[\s["'-]+|[\s\]"'/]+$/g, ""));
  const secretFiles = names.filter(Boolean).map((name) => posix.join(posix.dirname(path), name));
  return [{ secretFiles }];
}
