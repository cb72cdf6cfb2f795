import type { Cause } from "../refusal.ts";

/** What word processors and web pages put in place of Python's characters. */
const LOOKALIKES: readonly (readonly [characters: string, meant: string])[] = [
  ["“”„«»″", '"'],
  ["‘’‚′´", "'"],
  ["−–—‐‑", "-"],
  ["×·∗", "*"],
  ["÷", "/"],
  ["≤⩽", "<="],
  ["≥⩾", ">="],
  ["≠", "!="],
  ["←", "="],
  ["→", "->"],
  ["²", "**2"],
  ["³", "**3"],
];

export function invalidCharacter(character: string): Cause {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  if (/\p{Zs}/u.test(character)) {
    const name = character === "\u00A0" ? "a no-break space" : "a special space";
    return { message: `the code holds ${name} (U+${code})`, hint: "Type an ordinary space there." };
  }
  if (/[\p{C}\p{Z}]/u.test(character)) {
    return { message: `the code holds an invisible character (U+${code})`, hint: "Delete it." };
  }
  const meant = meantBy(character);
  return {
    message: `the character ${character} (U+${code}) is not Python`,
    hint: meant ? `Type ${meant} instead.` : "Remove it, or put it in a string or a comment.",
  };
}

function meantBy(character: string): string | undefined {
  const lookalike = LOOKALIKES.find(([characters]) => characters.includes(character));
  return lookalike?.[1] ?? /^[!-~]+$/.exec(character.normalize("NFKC"))?.[0];
}
