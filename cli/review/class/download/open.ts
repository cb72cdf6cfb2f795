/** Finds the level of a zip or a folder at which the students stand, and whose each entry is. */
import { basename, resolve } from "node:path";
import { withoutExtension } from "../../../../src/model/file-kinds.ts";
import { HerbariumError } from "../../../../src/model/problem.ts";
import { MEGABYTE } from "../../../../src/sources/text/limits.ts";
import type { Target } from "../target.ts";
import { isForeign } from "../work/foreign.ts";
import { listFolder } from "./disk.ts";
import { MAX_DOWNLOAD_SIZE, splitPath, within, type Entry } from "./entry.ts";
import { isOneProject, ownerByName } from "./plain-names.ts";
import { classroomPrefix, platformOwners, type Owned } from "./platforms.ts";
import { isZip, listZip } from "./zip.ts";

interface Download {
  readonly name: string;
  readonly owned: readonly Owned[];
  /** The files at its top that are no student's. */
  readonly strays: readonly string[];
}

/** Among several paths, each may also be one student's, as a shell's `handed-in/*` gives them. */
export async function openDownload(
  named: Entry,
  hasSiblings: boolean,
  targets: readonly Target[],
): Promise<Download> {
  const name = named.isFolder ? basename(resolve(named.file)) : withoutExtension(named.path);
  const asOneStudent = (): Download => {
    const inside = named.isFolder ? listFolder(named.file) : [];
    const moved = inside.map((it) => ({ ...it, path: `${named.path}/${it.path}` }));
    return { ...sortOut("", [named, ...moved], targets), name: "" };
  };
  if (!named.isFolder && (!isZip(named) || platformOwners([named]).size > 0)) return asOneStudent();
  if (!hasSiblings) return unwrap(name, await contentsOf(named), targets);
  const entries = await contentsOf(named).catch(() => []);
  const download = await unwrap(name, entries, targets);
  const isOwned = platformOwners([named]).size > 0;
  return !isOwned && isClass(download, entries, targets) ? download : asOneStudent();
}

async function contentsOf(entry: Entry): Promise<Entry[]> {
  if (entry.isFolder) return listFolder(entry.file);
  if (entry.size <= MAX_DOWNLOAD_SIZE) return listZip(entry);
  const message = `this zip is over the limit of ${MAX_DOWNLOAD_SIZE / MEGABYTE} MB`;
  throw new HerbariumError({
    file: entry.file,
    message,
    hint: "Unpack it, and review the folder.",
  });
}

/** Goes down through a lone folder or zip that holds the whole class. */
async function unwrap(
  name: string,
  all: readonly Entry[],
  targets: readonly Target[],
  mayOpenZip = true,
): Promise<Download> {
  const entries = all.filter(({ path }) => !isForeign(splitPath(path)[0]));
  const [first] = entries;
  const top = splitPath(first?.path ?? "")[0];
  const isLone = entries.every(({ path }) => splitPath(path)[0] === top);
  if (!first || !isLone || platformOwners(entries).size > 0) return sortOut(name, entries, targets);
  const isPacked = mayOpenZip && entries.length === 1 && isZip(first);
  const inside = isPacked ? await contentsOf(first).catch(() => []) : within(entries);
  const inner = await unwrap(
    isPacked ? withoutExtension(top) : top,
    inside,
    targets,
    mayOpenZip && !isPacked,
  );
  const isWrapper = (top === name && inner.owned.length > 0) || isClass(inner, inside, targets);
  return isWrapper ? inner : sortOut(name, entries, targets);
}

function isClass(
  { owned }: Download,
  entries: readonly Entry[],
  targets: readonly Target[],
): boolean {
  if (owned.some(({ id }) => id !== undefined)) return true;
  return !isOneProject(entries, targets) && new Set(owned.map(({ name }) => name)).size > 1;
}

function sortOut(name: string, entries: readonly Entry[], targets: readonly Target[]): Download {
  const byPlatform = platformOwners(entries);
  const prefix = classroomPrefix(name, entries);
  const owners = entries.map((it) => byPlatform.get(it) ?? ownerByName(it, prefix, targets));
  const strays = entries.filter((_, rank) => !owners[rank]).map(({ path }) => path);
  return { name, owned: owners.filter((it) => it !== undefined), strays };
}
