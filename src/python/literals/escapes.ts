import { type Cause, refuse } from "../refusal.ts";
import { SIMPLE_ESCAPES } from "../../patterns/simple-escapes.ts";

const IN_BYTES = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|.)/gs;
const IN_TEXT = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]+\}|.)/gs;

/**
 * The value of what stands between the quotes of a string with this prefix. `\N{…}` is left as it
 * is written: the table of Unicode names would outweigh the parser.
 */
export function unescape(raw: string, prefix: string, line: number): string {
  if (prefix.includes("r") || !raw.includes("\\")) return raw;
  const isBytes = prefix.includes("b");
  return raw.replace(isBytes ? IN_BYTES : IN_TEXT, (escape) => {
    const letter = escape.charAt(1);
    if (/[0-7]/.test(letter)) {
      return String.fromCharCode(parseInt(escape.slice(1), 8) & (isBytes ? 0xff : 0xfff));
    }
    if (!(isBytes ? "x" : "xuUN").includes(letter)) return SIMPLE_ESCAPES[letter] ?? escape;
    if (letter === "N" && escape.length > 2) return escape;
    const code = parseInt(escape.slice(2), 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : refuse(line, malformed(escape));
  });
}

function malformed(escape: string): Cause {
  return { key: "malformedEscape", values: { escape } };
}
