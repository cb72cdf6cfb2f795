import { HerbariumError } from "../../model/problem.ts";
import { SIMPLE_ESCAPES } from "../../patterns/simple-escapes.ts";

const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|.)/gs;

const LAST_CODE_POINT = 0x10ffff;

/** The value of a Python string that is not raw. An unknown escape, such as `\d`, stays whole. */
export function unescapeString(body: string, line: number): string {
  return body.replace(ESCAPE, (escape, code: string) => {
    const point = codePointOf(code);
    if (point !== undefined && point <= LAST_CODE_POINT) return String.fromCodePoint(point);
    if (!/^[xuUN]/.test(code)) return SIMPLE_ESCAPES[code] ?? escape;
    throw new HerbariumError({
      line,
      message: `cannot read the escape ${escape} of this string`,
      hint: 'Write the character itself, or keep the backslash with a raw string: r"…".',
    });
  });
}

function codePointOf(code: string): number | undefined {
  if (/^[0-7]/.test(code)) return parseInt(code, 8);
  return code.length > 1 ? parseInt(code.slice(1), 16) : undefined;
}
