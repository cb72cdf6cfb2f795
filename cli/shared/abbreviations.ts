import type { Command } from "commander";

/** Paroxython takes any unambiguous start of a long flag, such as `--tax`. */
export function expandAbbreviations(words: readonly string[], command: Command): string[] {
  const flags = [...command.options.flatMap(({ long }) => long ?? []), "--help"];
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const expand = (typed: string): string => {
    const [only, ...others] = flags.filter((flag) => flag.startsWith(typed));
    return only !== undefined && others.length === 0 ? only : typed;
  };
  return words.map((word, i) => (i < end ? word.replace(/^--[\w-]+(?==|$)/, expand) : word));
}
