import type { Command } from "commander";

/** These came after a flag that starts alike, which keeps its abbreviations. */
const YIELDING = ["--class"];

/** Paroxython takes any unambiguous start of a long flag, such as `--tax`. */
export function expandAbbreviations(words: readonly string[], command: Command): string[] {
  const flags = [...command.options.flatMap(({ long }) => long ?? []), "--help"];
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const expand = (typed: string): string => {
    const matching = flags.filter((flag) => flag.startsWith(typed));
    const [only, ...others] = matching.filter(
      (it) => matching.length === 1 || !YIELDING.includes(it),
    );
    return only !== undefined && others.length === 0 ? only : typed;
  };
  return words.map((word, i) => (i < end ? word.replace(/^--[\w-]+(?==|$)/, expand) : word));
}
