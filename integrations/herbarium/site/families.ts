/** The roots of the default taxonomy, roughly as a course meets them, each with its hue. */
const HUES = new Map([
  ["var", 95],
  ["type", 150],
  ["operator", 55],
  ["condition", 20],
  ["flow", 235],
  ["call", 190],
  ["def", 305],
  ["subscript", 125],
  ["pattern", 350],
  ["import", 270],
  ["style", 75],
  ["meta", 210],
]);

const ORDER = [...HUES.keys()];

export function familyOf(taxon: string): string {
  return taxon.split("/", 1)[0] ?? taxon;
}

/** A teacher's own families come after the default ones, but before `meta`. */
export function familyRank(family: string): number {
  return HUES.has(family) ? ORDER.indexOf(family) : ORDER.length - 1.5;
}

/** The value of a `style` attribute that tints chips and dots with the colour of a taxon's family. */
export function familyStyle(taxon: string): string {
  return `--hb-hue:${hueOf(familyOf(taxon))}`;
}

function hueOf(family: string): number {
  const sum = Array.from(family, (letter) => letter.charCodeAt(0)).reduce((a, b) => a + b, 0);
  return HUES.get(family) ?? (sum * 47) % 360;
}
