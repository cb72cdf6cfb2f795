import { relationOf } from "../../../../../src/pipeline/relation.ts";
import { hueOf } from "../../../site/families.ts";
import { svgElement } from "../../../ui/element.ts";

const WIDTH = 48;
const HEIGHT = 24;
/** A span that starts and ends on one line still has a length. */
const LINE = 9;

/** Two spans as bars, the subject above the object, with lines running from left to right. */
export function relationPicture(subject: string, relation: string, object: string): SVGElement {
  const { key, negated } = relationOf(relation);
  const rankAt = (end: number): number => key.slice(0, end).replace(/[^<≤]/g, "").length;
  const step = (WIDTH - LINE) / Math.max(1, rankAt(key.length));
  const bar = (letter: string, taxon: string, y: number): SVGElement => {
    const x = rankAt(key.indexOf(letter)) * step;
    const width = rankAt(key.lastIndexOf(letter)) * step + LINE - x;
    return svgElement("rect", { x, y, width, height: 8, rx: 2, "data-hue": hueOf(taxon) });
  };
  const strike = svgElement("path", { d: `M12 ${HEIGHT - 1} ${WIDTH - 12} 1` });
  return svgElement(
    "svg",
    { class: "hb-relation", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": "true" },
    bar("x", subject, 2),
    bar("y", object, 14),
    ...(negated ? [strike] : []),
  );
}
