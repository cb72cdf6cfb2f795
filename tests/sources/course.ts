import { findDoubts, formatDoubt } from "../../src/catalogue/doubts/index.ts";
import type { CatalogueOptions } from "../../src/catalogue/types.ts";
import { tagFiles } from "../catalogue/folder.ts";

export const COUNT = "for sheep in range(3):\n    print(sheep)\n";
export const CHOOSE = "if input() == 'rain':\n    print('shelter')\n";
export const fence = (code: string) => `\`\`\`python\n${code.trimEnd()}\n\`\`\``;
export const page = (...blocks: string[]) => `${blocks.join("\n\n")}\n`;

/** A course, with a line for each exercise: its title, then the role and the path of each file. */
export async function course(files: Record<string, string>, options?: Partial<CatalogueOptions>) {
  const tagged = await tagFiles(files, options);
  const { programs, passedOver } = tagged.catalogue;
  const lines = programs.map(({ path, title, files }) => [
    path,
    [title, ...files.map((it) => `${it.role} ${it.section ?? it.path}`)].join(", "),
  ]);
  return {
    ...tagged,
    exercises: Object.fromEntries(lines),
    passedOver: Object.fromEntries(passedOver.map(({ path, reason }) => [path, reason])),
    doubts: findDoubts(tagged.catalogue).map(formatDoubt).join("\n"),
  };
}
