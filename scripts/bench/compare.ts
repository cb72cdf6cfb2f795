/** Two versions of Herbarium take turns, so that a drift of the machine falls on both alike. */
import { rmSync } from "node:fs";
import { formatCost, measure, middleOf, sizeOf, type Cost, type Tool } from "./measure.ts";

export interface Comparison {
  readonly ours: Tool;
  readonly other: Tool;
  readonly corpus: string;
  readonly runs: number;
  /** A path in the scratch folder. */
  readonly at: (name: string) => string;
}

export const COMPARISONS = {
  collect({ corpus, at, ...rest }: Comparison): void {
    alternate("cold collect", rest, (tool, side) =>
      measure(tool, "collect", "--no-cache", "-o", at(`${side}.json`), corpus),
    );
  },
  build({ corpus, at, ...rest }: Comparison): void {
    alternate("cold build", rest, (tool, side) => {
      rmSync(at(side), { recursive: true, force: true });
      return measure(tool, "build", "--no-cache", "--out", at(side), corpus);
    });
    const [ours, other] = [sizeOf(at("ours")), sizeOf(at("other"))];
    const ratio = (ours.bytes / other.bytes).toFixed(2);
    console.log(`size of the site: ${ratio}\n  ours:  ${ours.text}\n  other: ${other.text}`);
  },
};

/** Prints the median of the ratios within each pair of runs, then the median run of each side. */
function alternate(
  what: string,
  tools: Pick<Comparison, "ours" | "other" | "runs">,
  run: (tool: Tool, side: "ours" | "other") => Cost,
): void {
  const pairs = Array.from({ length: tools.runs }, (_, rank) => {
    const early = rank % 2 === 1 ? run(tools.other, "other") : undefined;
    return { ours: run(tools.ours, "ours"), other: early ?? run(tools.other, "other") };
  });
  const ratioOf = (field: "seconds" | "processorSeconds"): string => {
    const ratios = pairs.map(({ ours, other }) => (ours[field] ?? NaN) / (other[field] ?? NaN));
    const texts = ratios.sort((a, b) => a - b).map((ratio) => ratio.toFixed(2));
    return `${texts[Math.floor(texts.length / 2)]} (${texts[0]} to ${texts.at(-1)})`;
  };
  const isTimed = pairs.every(({ ours }) => ours.processorSeconds !== undefined);
  const processor = isTimed ? `, ${ratioOf("processorSeconds")} of the processor time` : "";
  console.log(`${what}: ${ratioOf("seconds")} of the time${processor}`);
  console.log(`  ours:  ${formatCost(middleOf(pairs.map(({ ours }) => ours)))}`);
  console.log(`  other: ${formatCost(middleOf(pairs.map(({ other }) => other)))}`);
}
