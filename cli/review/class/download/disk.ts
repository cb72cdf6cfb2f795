import { lstatSync, readdirSync, readFileSync, statSync, type Stats } from "node:fs";
import { basename, join, sep } from "node:path";
import { HerbariumError } from "../../../../src/model/problem.ts";
import { fileError } from "../../../../src/sources/text/file-error.ts";
import { MAX_FOLDER_DEPTH } from "../../../../src/sources/text/limits.ts";
import { isForeignFolder } from "../work/foreign.ts";
import type { Entry } from "./entry.ts";
import { nameDecoder } from "./file-names.ts";

/** A place on the disk. Its bytes reach a file whose name is not in UTF-8. */
interface Place extends Pick<Entry, "path" | "file"> {
  readonly bytes: Buffer;
}

/** A path of the command line. Throws a `HerbariumError` if it leads nowhere. */
export function namedEntry(file: string): Entry {
  try {
    return entryAt({ file, path: basename(file), bytes: Buffer.from(file) }, statSync(file));
  } catch (error) {
    throw fileError(file, error);
  }
}

/** All that a folder holds, but for the insides of tools' folders. */
export function listFolder(file: string): Entry[] {
  try {
    return childrenOf({ file, path: "", bytes: Buffer.from(file) }, 0);
  } catch (error) {
    throw fileError(file, error);
  }
}

function childrenOf(folder: Place, depth: number): Entry[] {
  if (depth > MAX_FOLDER_DEPTH) throw new Error("its folders are nested too deeply");
  const names = readdirSync(folder.bytes, "buffer");
  const decode = nameDecoder(names);
  return names.flatMap((raw) => {
    const name = decode(raw);
    const place = {
      file: join(folder.file, name),
      path: folder.path ? `${folder.path}/${name}` : name,
      bytes: Buffer.concat([folder.bytes, Buffer.from(sep), raw]),
    };
    try {
      // A link at the top is the teacher's. One in a repository could lead to the solution.
      const entry = entryAt(place, (depth === 0 ? statSync : lstatSync)(place.bytes));
      const isEntered = entry.isFolder && !isForeignFolder(name);
      return isEntered ? [entry, ...childrenOf(place, depth + 1)] : entry;
    } catch (error) {
      const read = (): Promise<Buffer> => Promise.reject(fileError(place.file, error));
      return { path: place.path, file: place.file, isFolder: false, isLost: true, size: 0, read };
    }
  });
}

function entryAt({ path, file, bytes }: Place, stats: Stats): Entry {
  const readNow = (): Buffer => {
    if (!stats.isFile())
      throw new HerbariumError({ file, message: "is a link, which is not followed" });
    try {
      return readFileSync(bytes);
    } catch (error) {
      throw fileError(file, error);
    }
  };
  const read = (): Promise<Buffer> => Promise.resolve().then(readNow);
  return { path, file, isFolder: stats.isDirectory(), size: stats.size, read };
}
