import { createGrader } from "../../../../../../src/taxonomy/grader.ts";
import { lineage } from "../../../../../../src/taxonomy/tree.ts";
import { hueOf } from "../../../../site/families.ts";
import { urls } from "../../../../site/runtime.ts";
import { element } from "../../../../ui/element.ts";
import type { Analysis } from "../../../../ui/tagging/analyse.ts";

const MOST_CONCEPTS = 2;
/** These tell of a whole program or of a name, and not of what a line does. */
const GENERAL = /^(meta|style|var\/scope)\b/;

const grade = createGrader();

/** The concepts that start on a line. Those that courses teach last say the most. */
export function conceptChips(analysis: Analysis | undefined, line: number): HTMLElement[] {
  const taxa = analysis?.families.flatMap((family) => family.taxa) ?? [];
  return taxa
    .filter(({ name, spans }) => !GENERAL.test(name) && spans.some(([start]) => start === line))
    .sort((a, b) => positionOf(b.name) - positionOf(a.name))
    .slice(0, MOST_CONCEPTS)
    .map(({ name, title, hasPage }) => {
      // To leave the page would be to lose the trace.
      const link = hasPage ? { href: urls.taxon(name), target: "_blank" } : {};
      return element("a", { class: "hb-chip", "data-hue": hueOf(name), ...link }, title);
    });
}

/** A taxon that only describes a construct stands just after it. The type of a value says the least. */
function positionOf(taxon: string): number {
  const positions = lineage(taxon).flatMap((it) => grade(it).position ?? []);
  return /^type\/(?!.*(comprehension|formatted))/.test(taxon)
    ? (positions.at(-1) ?? 0) / 2
    : (positions.at(-1) ?? 0);
}
