/** Receives bytes that are overwritten once it returns. */
export type Sink = (piece: Uint8Array) => void;

const BUFFER_SIZE = 2 ** 18;
/** Up to this length, a loop is quicker than a call into Node. */
const SHORT_TEXT = 32;
const PLAIN = /^[ !#-[\]-~]*$/;
const MARGINS = [0, 1, 2, 3, 4].map((depth) => `\n${"  ".repeat(depth)}`);

/** Pure ASCII, since Paroxython reads a database in the encoding of its locale. */
export function jsonString(text: string): string {
  if (PLAIN.test(text)) return `"${text}"`;
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\uffff]/g, escape);
}

/**
 * Writes JSON in Paroxython's layout, which diffs well: one tag or one path a line. A database is
 * millions of short pieces, which would keep the garbage collector busy as strings.
 */
export class JsonWriter {
  readonly #sink: Sink;
  readonly #buffer = Buffer.allocUnsafeSlow(BUFFER_SIZE);
  #length = 0;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  ascii(text: string): void {
    if (!this.#makeRoom(text.length)) return this.#sink(Buffer.from(text));
    const buffer = this.#buffer;
    const start = this.#length;
    if (text.length > SHORT_TEXT) buffer.write(text, start, "latin1");
    else for (let i = 0; i < text.length; i++) buffer[start + i] = text.charCodeAt(i);
    this.#length += text.length;
  }

  bytes(bytes: Uint8Array): void {
    if (!this.#makeRoom(bytes.length)) return this.#sink(bytes);
    this.#buffer.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  /** An object or an array at some depth, with one member a line. */
  block<T>(
    brackets: "{}" | "[]",
    depth: number,
    members: Iterable<T>,
    write: (member: T) => void,
  ): void {
    const margin = MARGINS[depth + 1] ?? "";
    let isEmpty = true;
    this.ascii(brackets.charAt(0));
    for (const member of members) {
      if (!isEmpty) this.ascii(",");
      isEmpty = false;
      this.ascii(margin);
      write(member);
    }
    if (!isEmpty) this.ascii(MARGINS[depth] ?? "");
    this.ascii(brackets.charAt(1));
  }

  flush(): void {
    this.#sink(this.#buffer.subarray(0, this.#length));
    this.#length = 0;
  }

  /** False for a piece that is larger than the whole buffer. */
  #makeRoom(size: number): boolean {
    if (this.#length + size > BUFFER_SIZE) this.flush();
    return size <= BUFFER_SIZE;
  }
}
