/**
 * Slugs use only `a-z`, `0-9`, `_` and `-`, so that no server, browser or disk reads them in its
 * own way. A name that is not already like that gets `--` and a digest of itself. A slug depends
 * on its own name alone: adding a file never moves another's page.
 */
import { SOURCE_EXTENSIONS, splitSection } from "../../../src/model/file-kinds.ts";

/** Never has `--`, which leaves that mark to digests, kinds of file and page numbers. */
const PLAIN = /^[a-z0-9_]+(-[a-z0-9_]+)*$/;
/** What servers take for a folder's own page, and what Windows takes for a device. */
const RESERVED = /^(index|con|prn|aux|nul|com\d|lpt\d)$/;
const LONGEST = 60;
const DIGEST_LENGTH = 8;

export function taxonSlug(taxon: string): string {
  return taxon.split("/").map(segmentSlug).join("/");
}

export function programSlug(path: string): string {
  const { file, section } = splitSection(path);
  const folders = file.split("/");
  const name = folders.pop() ?? "";
  const own =
    section === undefined ? [fileSlug(name)] : [fileSlug(name, true), segmentSlug(section)];
  return [...folders.map(segmentSlug), ...own].join("/");
}

/** The last segment of page `number` of a list. The first page has none. */
export function pageSlug(number: number): string | undefined {
  return number > 1 ? `page--${number}` : undefined;
}

export function joinSlugs(...slugs: readonly (string | undefined)[]): string {
  return slugs.filter(Boolean).join("/");
}

export function segmentSlug(name: string): string {
  return isPlain(name) ? name : `${readable(name)}--${digest(name)}`;
}

/** The folder of a file's sections must be that of no other file, nor a real one. */
function fileSlug(name: string, hasSections = false): string {
  const extension = SOURCE_EXTENSIONS.find((it) => name.endsWith(it));
  const stem = name.slice(0, name.length - (extension?.length ?? 0));
  if (extension === undefined || !isPlain(stem)) {
    return `${readable(stem)}--${digest(hasSections ? `${name}/` : name)}`;
  }
  return extension === ".py" && !hasSections ? stem : `${stem}--${extension.slice(1)}`;
}

function isPlain(name: string): boolean {
  return name.length <= LONGEST && PLAIN.test(name) && !RESERVED.test(name);
}

function readable(name: string): string {
  const unaccented = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = unaccented.slice(0, LONGEST).match(/[a-z0-9_]+/g);
  return words?.join("-") ?? "x";
}

/** 64-bit FNV-1a, which is synchronous and the same in Node and in browsers. */
function digest(name: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(name)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(36).padStart(DIGEST_LENGTH, "0").slice(-DIGEST_LENGTH);
}
