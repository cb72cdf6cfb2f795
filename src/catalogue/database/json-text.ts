/** Pieces of JSON in Paroxython's layout, which diffs well: one tag or one path a line. */

/** Pure ASCII, since Paroxython reads the file in the encoding of its locale. */
export function jsonString(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\uffff]/g, escape);
}

export function jsonBlock(
  brackets: "{}" | "[]",
  members: readonly string[],
  depth: number,
): string {
  if (members.length === 0) return brackets;
  const margin = `\n${"  ".repeat(depth)}`;
  const body = members.join(`,${margin}  `);
  return `${brackets.charAt(0)}${margin}  ${body}${margin}${brackets.charAt(1)}`;
}
