import { pick, type ProgramIndex } from "../program-index.ts";
import type { Outcome } from "../run.ts";
import { htmlText } from "./markdown-text.ts";
import { countPrograms } from "./numbers.ts";

/** The last section of a report: the programs that each command removed. */
export function summaryLines({ programs }: ProgramIndex, { steps }: Outcome): string[] {
  const folded = steps.flatMap(({ command, criteria, removed, remaining }, rank) => {
    if (criteria.length === 0) return [];
    const operation = `operation ${rank + 1} (${command.operation})`;
    const effect = `has filtered out ${countPrograms(removed.length)}`;
    return foldedList(
      `${remaining} remaining after ${operation} ${effect}`,
      pick(programs, removed),
    );
  });
  return ["\n# Summary", foldedList(`${programs.length} initially`, programs), ...folded];
}

function foldedList(summary: string, programs: readonly { path: string }[]): string {
  const items = programs.map(({ path }) => `  <li><code>${htmlText(path)}</code></li>`);
  const list = items.length === 0 ? [] : ["<ol>", ...items, "</ol>"];
  return `<details>\n  <summary>${summary}.</summary>\n  ${list.join("\n  ")}\n</details>\n`;
}
