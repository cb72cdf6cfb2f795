import type { Span } from "../../model/tags.ts";
import { isMeta } from "../cost.ts";
import { type IndexedProgram, pick, type ProgramIndex } from "../program-index.ts";
import { groupByCost } from "../rank.ts";
import type { Outcome } from "../run.ts";
import { tariffOf, taxaBehind } from "../tariff.ts";
import type { TaggedProgram } from "../types.ts";
import { codeCell, codeSpan } from "./markdown-text.ts";
import { countPrograms, formatLocation, formatRange, numberLines, pythonFloat } from "./numbers.ts";
import { summaryLines } from "./summary.ts";
import { fileNameOf } from "./title-format.ts";

interface Report {
  readonly index: ProgramIndex;
  readonly outcome: Outcome;
  /** By path. */
  readonly programs: ReadonlyMap<string, TaggedProgram & { readonly source: string }>;
  readonly titleOf: (path: string) => string;
}

/** The recommendations in Paroxython's layout: contents, programs by cost range, summary. */
export function markdownReport(report: Report): string {
  const { index, outcome, titleOf } = report;
  const contents = ["# Table of contents"];
  const sections = ["# Recommended programs"];
  for (const { range, members } of groupByCost(outcome.ranking)) {
    const kind = range ? `of learning cost ${formatRange(range)}` : "without valid Python code";
    const heading = `${countPrograms(members.length)} ${kind}`;
    contents.push(`- [\`${heading}\`](#${slug(heading)})`);
    sections.push(`\n## ${heading}`);
    for (const { program: id, cost } of members) {
      const program = index.programs[id];
      if (!program) continue;
      const name = fileNameOf(program.path);
      const price = cost === undefined ? "(invalid)" : `(learning cost ${pythonFloat(cost)})`;
      contents.push(`    - [${codeSpan(name)}](#${slug(`Program ${name} ${price}`)})`);
      sections.push(`\n### Program ${titleOf(program.path)} ${price}`, body(program, report));
    }
  }
  return [...contents, ...sections, ...summaryLines(index, outcome)].join("\n");
}

function body(program: IndexedProgram, { index, outcome, programs }: Report): string {
  const { strategy } = outcome;
  const tariff = tariffOf(index, strategy);
  const { source = "", taxa } = programs.get(program.path) ?? {};
  const shown = [...program.taxa, ...program.importedTaxa].filter(
    (id) => !outcome.hiddenTaxa.has(id),
  );
  const spansOf = (concept: number): Span[] | undefined => {
    const names = taxaBehind(index, tariff, program, concept);
    return names.length > 0 ? names.flatMap((name) => taxa?.get(name) ?? []) : undefined;
  };
  const rows = pick(tariff.concepts, tariff.conceptsIn(shown))
    .sort((a, b) => Number(isMeta(a.name)) - Number(isMeta(b.name)) || a.id - b.id)
    .map(({ id, name }) => {
      const cost = outcome.costs[id] ?? 0;
      // Paroxython's zeros are integers, except for the concepts that `linear` prices.
      const isInteger = cost === 0 && (strategy === "zeno" || isMeta(name));
      const price = isInteger ? "0" : pythonFloat(cost);
      return `| ${price} | ${codeCell(name)} | ${formatLocation(spansOf(id))} |`;
    });
  const table = ["| Cost  | Taxon | Location |", "|----|----|----|", ...rows];
  return ["", "```python", numberLines(source), "```", "", ...table, "", "---"].join("\n");
}

/** The anchor that GitHub and VS Code give to a heading. */
function slug(heading: string): string {
  const hyphenated = heading.toLowerCase().replaceAll(" ", "-");
  return hyphenated.replace(/[^\p{L}\p{M}\p{N}_-]/gu, "");
}
