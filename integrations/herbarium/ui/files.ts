import { element } from "./element.ts";

const LARGEST_FILE = 2 ** 20;
const DOWNLOAD_TIME_MS = 60_000;

export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME_MS);
}

/** The text of a file as Windows or anything else saves it, unless it is no small text file. */
export async function readTextFile(file: File): Promise<string | undefined> {
  if (file.size > LARGEST_FILE) return undefined;
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  return text.includes("\0") ? undefined : text.replace(/\r\n?/g, "\n");
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || first === 0) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
