import type { Scanner } from "./scanner.ts";
import { CONTROL_ESCAPES } from "./simple-escapes.ts";

/** After a backslash: the character that a control, hexadecimal or octal escape stands for. */
export function readCharacterEscape(scanner: Scanner): string | undefined {
  const control = scanner.take(/[abfnrtv]/y);
  if (control) return CONTROL_ESCAPES[control[0]];
  const hexadecimal = scanner.take(
    /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y,
  );
  if (hexadecimal) return String.fromCodePoint(parseInt(hexadecimal[0].slice(1), 16));
  if (scanner.skip("N{")) scanner.refuse("named character \\N{…}");
  const octal = scanner.take(/0[0-7]{0,2}|[0-7]{3}/y);
  return octal && String.fromCodePoint(parseInt(octal[0], 8));
}

/** After a backslash: the same, or a character that stands for itself. */
export function readEscapedLiteral(scanner: Scanner): string {
  const escaped = readCharacterEscape(scanner);
  if (escaped !== undefined) return escaped;
  const character = scanner.next();
  if (/^[a-z\d]?$/i.test(character)) {
    scanner.fail(`bad escape \\${character}`, "Write \\\\ for a backslash.");
  }
  return character;
}

/** A character as it may stand in a JavaScript expression, in or out of brackets. */
export function quote(character: string): string {
  return /^[\w:]$/.test(character) ? character : `\\u{${codeOf(character).toString(16)}}`;
}

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

const LAST_CASED_LETTER = 0x1e943;

/** The other cases of a range of characters, for where the `i` flag cannot be set. */
export function otherCases(first: string, last: string): string {
  let others = "";
  for (let code = codeOf(first); code <= Math.min(codeOf(last), LAST_CASED_LETTER); code++) {
    const character = String.fromCodePoint(code);
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      if (other !== character && other.length === character.length) others += quote(other);
    }
  }
  return others;
}
