/** Escapes and sets, in which parentheses and bars are plain characters. */
const OPAQUE = /\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]/gs;

/**
 * A text that every match of a pattern starts with, possibly empty. A text without that prefix can
 * be rejected before the pattern is compiled.
 */
export function literalPrefix(pattern: string): string {
  const skeleton = pattern.replace(OPAQUE, ".");
  const hasFlagsOrComments = /\(\?[#a-zLV]/.test(skeleton);
  if (hasFlagsOrComments || hasTopLevelBar(skeleton)) return "";
  return /^(?:[\w:](?![*?{]))*/.exec(pattern)?.[0] ?? "";
}

function hasTopLevelBar(skeleton: string): boolean {
  let depth = 0;
  for (const sign of skeleton.match(/[(|)]/g) ?? []) {
    if (sign !== "|") depth += sign === "(" ? 1 : -1;
    else if (depth === 0) return true;
  }
  return false;
}
