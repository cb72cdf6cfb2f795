import { isUtf8 } from "node:buffer";
import { guessCodePage, iconv } from "../../../../src/sources/text/code-pages.ts";
import { countGarbles } from "../../../../src/sources/text/garble.ts";

/** Windows writes the names in a zip in the code page of DOS. This is that of Western Europe. */
const WESTERN_DOS = "cp850";

/** Reads the names of one zip or folder, which are in UTF-8 or all in one code page. */
export function nameDecoder(names: readonly Buffer[]): (name: Buffer) => string {
  const legacy = names.filter((name) => !isUtf8(name));
  const encoding = legacy.length > 0 ? codePageOf(legacy) : "utf-8";
  // macOS stores an accented letter as two characters.
  return (name) => (isUtf8(name) ? name.toString() : iconv().decode(name, encoding)).normalize();
}

function codePageOf(names: readonly Buffer[]): string {
  const sample = Buffer.concat(names.flatMap((name) => [name, Buffer.from("\n")]));
  const garbles = (encoding: string): number => countGarbles(iconv().decode(sample, encoding));
  if (garbles(WESTERN_DOS) === 0) return WESTERN_DOS;
  const { encoding } = guessCodePage(sample);
  return garbles(encoding) < garbles(WESTERN_DOS) ? encoding : WESTERN_DOS;
}
