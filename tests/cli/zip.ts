import { crc32, deflateRawSync } from "node:zlib";
import type { Files } from "./run.ts";

interface Options {
  /** By default, names are in UTF-8 without the flag that says so, as macOS writes them. */
  encodeName?: (name: string) => Buffer;
  /** What the headers say in place of the truth. */
  declared?: { flags?: number; crc?: number; size?: number };
}

/** A zip of these files. Libraries refuse to write the odd ones that real systems do. */
export function zip(
  files: Files,
  { encodeName = Buffer.from, declared = {} }: Options = {},
): Buffer {
  const parts: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [encodeName(path), Buffer.from(content)];
    const packed = deflateRawSync(data);
    const { flags = 0, crc = crc32(data), size = data.length } = declared;
    const header = [
      short(20, flags, 8, 0, 33),
      long(crc, packed.length, size),
      short(name.length, 0),
    ];
    const local = Buffer.concat([long(0x04034b50), ...header, name, packed]);
    directory.push(long(0x02014b50), short(20), ...header, short(0, 0, 0), long(0, offset), name);
    parts.push(local);
    offset += local.length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    long(0x06054b50),
    short(0, 0, parts.length, parts.length),
    long(listing.length, offset),
    short(0),
  ];
  return Buffer.concat([...parts, listing, ...end]);
}

const short = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const long = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
