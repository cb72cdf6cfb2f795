import { splitSection } from "../../../../src/model/file-kinds.ts";

/** The other paths under which an exercise may have been stored: its aliases, and its document. */
export function formerPaths({
  path,
  aliases,
}: {
  path: string;
  aliases: readonly string[];
}): string[] {
  const { file, section } = splitSection(path);
  return section === undefined ? [...aliases] : [...aliases, file];
}
