const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

/** What Python's `repr` puts between the quotes of a string. */
export function escapeLikePython(text: string): string {
  const escaped = text.replace(/\\|(?! )[\p{C}\p{Z}]/gu, escapeCharacter);
  return text.includes('"') ? escaped.replaceAll("'", "\\'") : escaped;
}

function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  if (hex.length <= 2) return ESCAPES[character] ?? `\\x${hex.padStart(2, "0")}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
}
