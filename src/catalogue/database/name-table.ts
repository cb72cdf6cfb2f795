const NEWLINE = 0x0a;
const FNV_PRIME = 0x01000193;

/**
 * Numbers the distinct lines of ASCII texts. A `Map` would need a string for some hundred
 * thousand lines, which was a third of the time of a run from the cache.
 */
export class NameTable {
  readonly names: string[] = [];
  readonly #hashes: number[] = [];
  /** Open addressing: a slot holds an id plus one, or zero if it is free. */
  #slots = new Int32Array(2 ** 16);

  /** Tells the id of each line. Every line ends in a newline. */
  forEachId(bytes: Uint8Array, visit: (id: number) => void): void {
    const lines = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let start = 0, end = 0; start < lines.length; start = ++end) {
      let hash = 0;
      for (let byte = lines[end]; byte && byte !== NEWLINE; byte = lines[++end]) {
        hash = Math.imul(hash ^ byte, FNV_PRIME);
      }
      visit(this.#idOf(lines, start, end, hash >>> 2));
    }
  }

  #idOf(lines: Buffer, start: number, end: number, hash: number): number {
    const mask = this.#slots.length - 1;
    for (let slot = hash & mask; this.#slots[slot]; slot = (slot + 1) & mask) {
      const id = (this.#slots[slot] ?? 0) - 1;
      if (this.#hashes[id] === hash && spells(this.names[id] ?? "", lines, start, end)) return id;
    }
    const id = this.names.push(lines.toString("latin1", start, end)) - 1;
    this.#hashes.push(hash);
    if (2 * id < mask) this.#place(hash, id);
    else {
      this.#slots = new Int32Array(4 * this.#slots.length);
      this.#hashes.forEach((its, other) => this.#place(its, other));
    }
    return id;
  }

  #place(hash: number, id: number): void {
    const mask = this.#slots.length - 1;
    let slot = hash & mask;
    while (this.#slots[slot]) slot = (slot + 1) & mask;
    this.#slots[slot] = id + 1;
  }
}

function spells(name: string, bytes: Uint8Array, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let i = 0; i < name.length; i++) if (name.charCodeAt(i) !== bytes[start + i]) return false;
  return true;
}
