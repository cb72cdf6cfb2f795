import { readFileSync, statSync } from "node:fs";
import { decode, type DecodeOptions } from "./decode.ts";
import { fileError } from "./file-error.ts";
import { MAX_SETTINGS_SIZE, refuseIfLarger } from "./limits.ts";

interface ReadOptions extends DecodeOptions {
  /** What messages call the file. By default, its path. */
  readonly name?: string;
  /** In bytes. */
  readonly limit?: number;
}

/** The text of a file in any encoding, with `\n` line ends. Throws a `HerbariumError`. */
export function readText(file: string, options: ReadOptions = {}): string {
  const { name = file, limit = MAX_SETTINGS_SIZE, python = /\.py$/i.test(file) } = options;
  try {
    refuseIfLarger(name, statSync(file).size, limit);
    return decode(name, readFileSync(file), { python, warn: options.warn });
  } catch (error) {
    throw fileError(name, error);
  }
}
