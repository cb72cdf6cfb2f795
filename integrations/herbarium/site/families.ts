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

/** For a teacher's own families. `tokens.css` has a rule for each hue of both lists. */
const SPARE_HUES = [5, 38, 110, 170, 222, 252, 288, 328];

const ORDER = [...HUES.keys()];

export function familyOf(taxon: string): string {
  return taxon.split("/", 1)[0] ?? taxon;
}

/** A teacher's own families come after the default ones, but before `meta`. */
export function familyRank(family: string): number {
  return HUES.has(family) ? ORDER.indexOf(family) : ORDER.length - 1.5;
}

/**
 * The value of a `data-hue` attribute, which tints chips and dots with the colour of a taxon's
 * family. A `style` attribute would be blocked by a content security policy.
 */
export function hueOf(taxon: string): number {
  const family = familyOf(taxon);
  const sum = Array.from(family, (letter) => letter.charCodeAt(0)).reduce((a, b) => a + b, 0);
  return HUES.get(family) ?? SPARE_HUES[sum % SPARE_HUES.length] ?? 0;
}
