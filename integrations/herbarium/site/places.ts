import type { Program } from "../../../src/catalogue/types.ts";
import { splitSection } from "../../../src/model/file-kinds.ts";

/** Where the course sets an exercise: with its statement, if its solution was found elsewhere. */
export function coursePlaceOf({
  path,
  statementPath,
  aliases,
}: Program): ReturnType<typeof splitSection> {
  const joined = aliases.find((alias) => splitSection(alias).file === statementPath);
  return splitSection(statementPath === splitSection(path).file ? path : (joined ?? path));
}
