import { isUtf8 } from "node:buffer";
import { HerbariumError, type Warn } from "../../model/problem.ts";
import { guessCodePage, iconv, WESTERN } from "./code-pages.ts";

/** Longest first, since that of UTF-32 starts with that of UTF-16. */
const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

/** PEP 263: a comment on the first line, or on the second if the first has no code. */
const DECLARATION =
  /^([ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;

/** Names that Python knows and iconv-lite does not, and the suffixes of Emacs. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/[-_](unix|dos|mac|sig)$/, ""],
  [/^(u8|utf|cp65001)$/, "utf-8"],
  [/^(latin|8859|mbcs|ansi)$/, "windows-1252"],
];

const NON_ASCII = /[\x80-\xff]+/g;

export interface DecodeOptions {
  /** Whether a coding declaration counts. */
  readonly python?: boolean | undefined;
  /** Told if the code page had to be guessed, and may be wrong. Without it, such a text is refused. */
  readonly warn?: Warn | undefined;
}

/** The text of a file, however it was saved, with `\n` line ends. */
export function decode(file: string, bytes: Buffer, { python, warn }: DecodeOptions = {}): string {
  const encoding = markedEncoding(bytes) ?? unmarkedEncoding(file, bytes, python);
  const text = encoding ? decodeAs(encoding, bytes) : decodeUnknown(file, bytes, warn);
  // DOS ends a file with Ctrl-Z.
  const end = text.endsWith("\x1a") ? -1 : undefined;
  const body = text.slice(0, end).replace(/^\uFEFF+/, "");
  return body.replace(/\r\r\n|\r\n?/g, "\n");
}

function decodeAs(encoding: string, bytes: Buffer): string {
  return encoding === "utf-8" ? bytes.toString() : iconv().decode(bytes, encoding);
}

/** A code page, or UTF-8 into which a few bytes of Windows-1252 have strayed. */
function decodeUnknown(file: string, bytes: Buffer, warn: Warn | undefined): string {
  const raw = bytes.toString("latin1");
  const bytesOf = (run: string): Buffer => Buffer.from(run, "latin1");
  const runs = raw.match(NON_ASCII) ?? [];
  if (runs.filter((run) => isUtf8(bytesOf(run))).length > runs.length / 2) {
    return raw.replace(NON_ASCII, (run) =>
      decodeAs(isUtf8(bytesOf(run)) ? "utf-8" : WESTERN, bytesOf(run)),
    );
  }
  const { encoding, isSure } = guessCodePage(bytes);
  if (!isSure) {
    const line = raw.slice(0, raw.search(NON_ASCII)).split(/\r\n?|\n/).length;
    const message = `this text is not in UTF-8, and may be garbled if read as ${encoding}`;
    const problem = { file, line, message, hint: "Save the file as UTF-8." };
    if (!warn) throw new HerbariumError(problem);
    warn(problem);
  }
  return decodeAs(encoding, bytes);
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

function unmarkedEncoding(file: string, bytes: Buffer, python = false): string | undefined {
  const wide = wideEncoding(bytes);
  if (wide) return wide;
  // Editors convert a file to UTF-8 and leave its declaration, and no other encoding passes for it.
  if (isUtf8(bytes)) return "utf-8";
  return python ? declaredEncoding(file, bytes) : undefined;
}

/** In UTF-16, every other byte of a mostly Latin text is zero. */
function wideEncoding(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const isMostlyZero = (parity: number): boolean =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length > sample.length / 4;
  if (isMostlyZero(0) === isMostlyZero(1)) return undefined;
  return isMostlyZero(1) ? "utf-16le" : "utf-16be";
}

function declaredEncoding(file: string, bytes: Buffer): string | undefined {
  const [, firstLine, declared] = DECLARATION.exec(bytes.toString("latin1", 0, 4096)) ?? [];
  if (declared === undefined) return undefined;
  const name = ALIASES.reduce((it, [from, to]) => it.replace(from, to), declared.toLowerCase());
  // The bytes are known not to be UTF-8, nor ASCII.
  if (/^(utf[-_]?8|(us-)?ascii)$/.test(name)) return undefined;
  if (iconv().encodingExists(name)) return name;
  const message = `unknown encoding "${declared}"`;
  const hint = "Save the file as UTF-8, or correct its coding declaration.";
  throw new HerbariumError({ file, line: firstLine ? 2 : 1, message, hint });
}
