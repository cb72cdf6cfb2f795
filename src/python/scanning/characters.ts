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
  if (character === "\u00A0") return { key: "noBreakSpace", values: { code } };
  if (/\p{Zs}/u.test(character)) return { key: "specialSpace", values: { code } };
  if (/[\p{C}\p{Z}]/u.test(character)) return { key: "invisibleCharacter", values: { code } };
  const meant = meantBy(character);
  return meant
    ? { key: "lookalike", values: { character, code, meant } }
    : { key: "foreignCharacter", values: { character, code } };
}

function meantBy(character: string): string | undefined {
  const lookalike = LOOKALIKES.find(([characters]) => characters.includes(character));
  return lookalike?.[1] ?? /^[!-~]+$/.exec(character.normalize("NFKC"))?.[0];
}
