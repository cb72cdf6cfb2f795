import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import yauzl, { type Entry as ZipEntry, type ZipFile } from "yauzl";
import { extensionOf } from "../../../../src/model/file-kinds.ts";
import { HerbariumError } from "../../../../src/model/problem.ts";
import { MAX_ENTRIES, type Entry } from "./entry.ts";
import { nameDecoder } from "./file-names.ts";

const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE = { mask: 0o170000, link: 0o120000 };

export const isZip = ({ path, isFolder }: Entry): boolean =>
  !isFolder && extensionOf(path) === ".zip";

/** Lists a zip, and unpacks nothing until it is read. Throws a `HerbariumError` that names it. */
export async function listZip(archive: Entry): Promise<Entry[]> {
  const { zip, listed } = await open(archive.file, await archive.read());
  const decode = nameDecoder(listed.map((it) => it.fileNameRaw));
  return listed.flatMap((it) => {
    const name = it.extraFields.some(({ id }) => id === UNICODE_PATH_FIELD)
      ? yauzl.getFileNameLowLevel(it.generalPurposeBitFlag, it.fileNameRaw, it.extraFields, false)
      : decode(it.fileNameRaw);
    // PowerShell writes backslashes.
    const names = name.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part));
    const path = names.join("/");
    const file = `${archive.file}/${path}`;
    const read = (): Promise<Buffer> => unpack(zip, it, file);
    return path
      ? { path, file, isFolder: /[/\\]$/.test(name), size: it.uncompressedSize, read }
      : [];
  });
}

async function open(file: string, bytes: Buffer): Promise<{ zip: ZipFile; listed: ZipEntry[] }> {
  try {
    const zip = await yauzl.fromBufferPromise(bytes, { decodeStrings: false, lazyEntries: true });
    if (zip.entryCount > MAX_ENTRIES) {
      const message = `this zip holds more than ${MAX_ENTRIES} files`;
      throw new HerbariumError({ file, message, hint: "Unpack it, and review the folder." });
    }
    const listed: ZipEntry[] = [];
    for await (const entry of zip.eachEntry()) listed.push(entry);
    return { zip, listed };
  } catch (error) {
    if (error instanceof HerbariumError) throw error;
    const message = "this zip is damaged, or is no zip";
    throw new HerbariumError({ file, message, hint: "Download it again, or ask for another." });
  }
}

/** yauzl stops at the size that the zip declares, so a false one cannot fill the memory. */
async function unpack(zip: ZipFile, entry: ZipEntry, file: string): Promise<Buffer> {
  const refuse = (message: string): HerbariumError => new HerbariumError({ file, message });
  const type = (entry.externalFileAttributes >>> 16) & FILE_TYPE.mask;
  if (type === FILE_TYPE.link) throw refuse("is a link, which is not followed");
  if (entry.isEncrypted()) throw refuse("is locked by a password");
  if (!entry.canDecodeFileData())
    throw refuse("is compressed in an unusual way: unpack it by hand");
  const bytes = await zip
    .openReadStreamPromise(entry)
    .then(buffer)
    .catch(() => undefined);
  if (!bytes || crc32(bytes) !== entry.crc32) throw refuse("is damaged in its zip");
  return bytes;
}
